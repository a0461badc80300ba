<!-- @component Its effect runs again as the user leaves, while it is still on the page. -->
<script>
  const { router } = $props()

  $effect(() => window.meta.setTitle(`Set at ${$router.location.path}`))
</script>

<h1>Titled</h1>
