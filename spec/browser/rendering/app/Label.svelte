<script>
  const { props } = $props()
</script>

<h1>{props.label}</h1>
