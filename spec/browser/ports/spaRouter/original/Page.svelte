<script>
  const { heading } = $props()
</script>

<h1>{heading}</h1>
