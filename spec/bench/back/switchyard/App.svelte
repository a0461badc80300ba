<script>
  import { KeepAlive, link, Router, Viewport } from 'svelte-switchyard'
  import Issue from '../Issue.svelte'
  import List from '../List.svelte'

  const router = new Router({
    routes: {
      list: { path: '/', component: List },
      issue: { path: '/issues/:id', component: Issue },
    },
  })
  if (globalThis.fixture.isKept) new KeepAlive(router, { routes: ['list'] })
</script>

<main use:link={router}><Viewport {router} /></main>
