<script lang="ts">
  import { link, RouteLink, Viewport } from 'svelte-switchyard'
  import { router } from './router.js'
</script>

<!-- A view may import the router that imports it. -->
<button onclick={router.back}>{$router.location.name}</button>
<a href="/users/ann" use:link={router}>Ann</a>
<a href="/users/ann" use:link>Ann</a>

<RouteLink to="home" class="menu" target="_blank" exact preload="intent">Home</RouteLink>
<RouteLink to="album" params={{ uid: 'ann', aid: 1 }} urlQuery={{ page: 2 }}>Album</RouteLink>
{#each $router.routes as { name, props } (name)}
  <RouteLink to={name}>{props.nav}</RouteLink>
{/each}

<!-- @expect-error -->
<RouteLink to="hom">No such route</RouteLink>
<!-- @expect-error params -->
<RouteLink to="user">No params</RouteLink>
<!-- @expect-error uid -->
<RouteLink to="album" params={{ aid: 1 }}>No parent's param</RouteLink>
<!-- @expect-error -->
<RouteLink to="home" preload="always">No such mode</RouteLink>

<Viewport {router} transition="view">
  {#snippet error(problem, retry)}
    <button onclick={retry}>{problem.message}</button>
  {/snippet}
</Viewport>
<!-- @expect-error -->
<Viewport {router} transition="fade" />
