<script>
  const { error, params } = $props()
</script>

<p>failure {params.id} {error.message}</p>
