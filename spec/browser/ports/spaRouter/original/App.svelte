<script>
  import Router, { link, pop, push, replace, router } from 'svelte-spa-router'
  import active from 'svelte-spa-router/active'
  import { session } from '../session.js'
  import { routes } from './routes.js'
</script>

<nav>
  <a href="/recipes" use:link use:active>All recipes</a>
  <a href="/recipes/toast" use:link use:active>Toast</a>
  <a href="/pantry" use:link>Open the pantry</a>
</nav>
<button onclick={() => push('/recipes/soup/2?serves=4')}>Stir the soup</button>
<button onclick={() => pop()}>Back</button>
<button onclick={() => (session.user = { name: 'Ann' })}>I am Ann</button>

<p id="where">{router.location} [{router.querystring}]</p>

<Router {routes} onConditionsFailed={() => replace('/sign-in')} />

<style>
  nav :global(.active) {
    font-weight: 700;
  }
</style>
