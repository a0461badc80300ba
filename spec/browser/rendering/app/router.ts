import { Router } from 'svelte-switchyard'
import Fragile from './Fragile.svelte'
import Held from './Held.svelte'
import Label from './Label.svelte'
import Spinner from './Spinner.svelte'
import User from './User.svelte'

const routes = {
  home: { path: '/', component: Label, props: { label: 'Home' } },
  old: { path: '/people/:id', redirect: '/users/:id' },
  secret: { path: '/secret', component: Label, guard: () => false },
  broken: { path: '/broken', component: Label, load: () => Promise.reject(new Error('Down')) },
  fragile: { path: '/fragile', component: Fragile },
  held: { path: '/held', lazyComponent: { component: async () => Held, loading: Spinner } },
  user: {
    path: '/users/:id',
    component: User,
    load: () => ({ context: { theme: 'dark' } }),
    children: {
      album: {
        path: 'albums/:album',
        lazyComponent: { component: () => import('./Album.svelte'), loading: Spinner },
        components: { side: Label },
        load: () => new Promise((resolve) => setTimeout(resolve, 20, { data: { photos: 3 } })),
        props: { label: 'Side' },
      },
    },
  },
}

export function createRouter(history?) {
  const router = new Router({ routes, history })
  router.on('error', () => {})
  return router
}
