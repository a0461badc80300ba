<script>
  const { kind, id } = $props()
</script>

<h1>{kind} {id}</h1>
<p>A page of the app that every router is timed on.</p>
