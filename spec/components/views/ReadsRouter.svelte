<script>
  const { router } = $props()
</script>

<p>{$router.location.data.name}</p>
