<svelte:options runes={false} />

<script>
  import { link, RouteLink, Viewport } from 'svelte-switchyard'

  export let router
  export let params
  $: shouted = params.id.toUpperCase()
</script>

<p>{shouted} at {$router.location.path}</p>
<RouteLink to="child" {params}>named</RouteLink>
<a href="/old/stopped" use:link on:click|stopPropagation>plain</a>
<Viewport />
