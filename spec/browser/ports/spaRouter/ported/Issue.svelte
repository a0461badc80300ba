<script>
  const { params } = $props()
</script>

<h1>Issue {params.number}</h1>
