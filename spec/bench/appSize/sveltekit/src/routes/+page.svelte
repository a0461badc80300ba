<script>
  import Home from '$lib/Home.svelte'
</script>

<Home />
