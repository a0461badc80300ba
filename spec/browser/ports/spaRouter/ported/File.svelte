<script>
  const { params } = $props()
</script>

<h1>File {params.rest.join('/')}</h1>
