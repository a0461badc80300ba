<script>
  let { data } = $props()
</script>

<h1>view 1, {data}</h1>
