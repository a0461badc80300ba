<script>
  import { link, Viewport } from 'svelte-switchyard'
  import { session } from '../session.js'
  import { router } from './router.js'
</script>

<nav>
  <a href="/recipes" use:link={router}>All recipes</a>
  <a href="/recipes/toast" use:link={router}>Toast</a>
  <a href="/pantry" use:link={router}>Open the pantry</a>
</nav>
<button onclick={() => router.pushPath('/recipes/soup/2?serves=4')}>Stir the soup</button>
<button onclick={() => router.back()}>Back</button>
<button onclick={() => (session.user = { name: 'Ann' })}>I am Ann</button>

<p id="where">{$router.location.path} [{$router.location.url.search.slice(1)}]</p>

<Viewport {router} />

<style>
  nav :global([aria-current]) {
    font-weight: 700;
  }
</style>
