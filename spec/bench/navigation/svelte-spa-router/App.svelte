<script>
  import Router, { link } from 'svelte-spa-router'
  import active from 'svelte-spa-router/active'
  import { links } from '../clicks.js'
  import Post from '../Post.svelte'
  import User from '../User.svelte'

  const routes = { '/user/:id': User, '/post/:id': Post }
</script>

<main><Router {routes} /></main>
<nav>
  {#each links as { kind, id } (id)}
    <a href="/{kind}/{id}" use:link use:active>{kind} {id}</a>
  {/each}
</nav>
