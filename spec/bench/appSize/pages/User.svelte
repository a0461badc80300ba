<script>
  let { params } = $props()
</script>

<h1>User {params.id}</h1>
