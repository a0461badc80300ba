<script>
  import { link, RouteLink, Viewport } from 'svelte-switchyard'

  const { router } = $props()

  export const draft = $state({ id: 'ann', tags: ['x'], author: { name: 'Ann' } })
</script>

<svelte:head>
  <title>Title of {$router.location.name}</title>
</svelte:head>

<nav>
  {#each ['home', 'a', 'b', 'c', 'user', 'lazy'] as to (to)}
    <RouteLink {router} {to} id="to-{to}">{to}</RouteLink>
  {/each}
  <RouteLink {router} to="b" hash="install" id="to-b-install">b, at an anchor</RouteLink>
  <RouteLink {router} to="b" target="_blank" id="blank">b, in a new tab</RouteLink>
  <div use:link={router}>
    <a id="plain" href="/b">b, by its path</a>
    <a id="anchor" href="#install">an anchor</a>
    <a id="outside" href="{location.origin.replace('http', 'https')}/b">another origin</a>
  </div>
  <a id="stopped" href="/c" use:link={router} onclick={(event) => event.stopPropagation()}>c</a>
  <div data-scroll-key="menu"><div></div></div>
</nav>

<main>
  <Viewport {router} />
</main>
