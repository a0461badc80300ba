<script>
  const { props } = $props()
</script>

<svelte:head><title>{props.title.current}</title></svelte:head>
