<script>
  const { params } = $props()
</script>

<h1>File {params.wild}</h1>
