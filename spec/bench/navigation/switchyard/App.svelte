<script>
  import { RouteLink, Router, Viewport } from 'svelte-switchyard'
  import { links } from '../clicks.js'
  import Post from '../Post.svelte'
  import User from '../User.svelte'

  const router = new Router({
    routes: {
      user: { path: '/user/:id', component: User },
      post: { path: '/post/:id', component: Post },
    },
  })
</script>

<main><Viewport {router} /></main>
<nav>
  {#each links as { kind, id } (id)}
    <RouteLink {router} to={kind} params={{ id }}>{kind} {id}</RouteLink>
  {/each}
</nav>
