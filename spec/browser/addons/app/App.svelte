<script>
  import { link, Viewport } from 'svelte-switchyard'

  const { router, recovery } = $props()

  function fail() {
    throw new Error('Planned throw')
  }
</script>

<nav use:link={router} style="position: fixed; top: 0; right: 0">
  <a id="home" href="/">Home</a>
  <a id="search" href="/search">Search</a>
  <a id="lazy" href="/lazy?a=1#b">Lazy</a>
  <a id="guarded" href="/guarded?a=1#b">Guarded</a>
  <button id="throw" onclick={fail}>Throw</button>
  <button id="reject" onclick={() => Promise.reject(new Error('Planned rejection'))}>Reject</button>
  <output id="toast">{$recovery?.message}</output>
</nav>
<Viewport {router} transition={fixture.transition} />
