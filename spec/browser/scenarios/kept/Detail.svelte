<script>
  const { props } = $props()
</script>

<svelte:head><title>{props.title}</title></svelte:head>

<h1 style="height: 50px; margin: 0">{props.title}</h1>
