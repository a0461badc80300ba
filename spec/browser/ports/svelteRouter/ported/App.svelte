<script>
  import { link, RouteLink, Viewport } from 'svelte-switchyard'
  import { router } from './router.js'

  let arrival = $state('')

  async function visit(name) {
    arrival = (await router.push(name)).location.name
  }
</script>

<RouteLink {router} to="plant" params={{ name: 'fern' }}>Fern</RouteLink>
<a href="/plants/moss" use:link={router}>Moss</a>
<button onclick={() => router.pushPath('/plants/moss?size=s&size=l')}>Large moss</button>
<button onclick={() => visit('shed')}>Shed</button>
<button onclick={() => visit('pond')}>Pond</button>

<p id="routes">{$router.routes.map(({ name }) => name).join(' ')}</p>
<p id="share">{router.href({ name: 'plant', params: { name: 'ivy' } })}</p>
<p id="arrival">{arrival}</p>

<main><Viewport {router} /></main>
