<script>
  const { params, data } = $props()
</script>

<h2>Album {params.album}: {data.photos} photos</h2>
