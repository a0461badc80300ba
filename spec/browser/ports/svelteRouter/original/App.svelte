<script>
  import { link } from './library.js'
  import RouteLink from '@danielsharkov/svelte-router/RouteLink'
  import Viewport from '@danielsharkov/svelte-router/Viewport'
  import { router } from './router.js'

  let arrival = $state('')

  async function visit(name) {
    arrival = (await router.push(name)).name
  }
</script>

<RouteLink {router} to="plant" params={{ name: 'fern' }}>Fern</RouteLink>
<a href="/garden/plants/moss" use:link={router}>Moss</a>
<button onclick={() => router.pushPath('/garden/plants/moss?size=s&size=l')}>Large moss</button>
<button onclick={() => visit('shed')}>Shed</button>
<button onclick={() => visit('pond')}>Pond</button>

<p id="routes">{Object.keys($router.routes).join(' ')}</p>
<p id="share">{router.nameToPath('plant', { name: 'ivy' })}</p>
<p id="arrival">{arrival}</p>

<main><Viewport {router} /></main>
