<script>
  const { params } = $props()
</script>

<h1>Issue {params[1]}</h1>
