<script>
  import About from '$lib/About.svelte'
</script>

<About />
