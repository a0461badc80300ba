<script>
  import { Router, Viewport } from 'svelte-switchyard'

  const router = new Router({
    routes: {
      home: { path: '/' },
      green: { path: '/green', lazyComponent: () => import('./Green.svelte') },
      sibling: { path: '/sibling', lazyComponent: () => import('./Sibling.svelte') },
      plain: { path: '/plain', lazyComponent: () => import('./Plain.svelte') },
    },
  })
  router.on('error', () => {})
  Object.assign(globalThis, { router })
</script>

<Viewport {router} />
