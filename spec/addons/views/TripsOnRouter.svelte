<!-- @component Throws once the router is at a page with no `id`. -->
<script>
  import { onMount } from 'svelte'

  const { router, props } = $props()

  onMount(() => {
    props.log.push('+trips')
    return () => props.log.push('-trips')
  })
</script>

<p>{$router.location.params.id.toUpperCase()}</p>
