<script>
  import { link, RouteLink, Viewport } from 'svelte-switchyard'

  const { router } = $props()
</script>

<nav style="position: fixed; top: 0; right: 0; display: grid">
  <RouteLink {router} id="kept" to="faq" keepScroll keepFocus>FAQ</RouteLink>
  {#each ['1', '2'] as id (id)}
    <RouteLink {router} id="item-{id}" to="item" params={{ id }} preload="intent" preloadData>
      Item {id}
    </RouteLink>
  {/each}
  <div use:link={router} data-keep-scroll>
    <a id="plain-kept" href="/items/3" data-keep-focus data-replace>Item 3</a>
    <a id="plain" href="/" data-keep-scroll={false}>Home</a>
    <a id="anchor" href="#install">Install</a>
  </div>
</nav>

<main style={fixture.scrollingElement && 'height: 100vh; overflow: auto'}>
  <Viewport {router} transition={fixture.transition} />
</main>
