import { EntityStore, PersistedStore, Router } from 'svelte-switchyard'
import Home from './Home.svelte'

export const users = new EntityStore(
  /** @param {{ id: string, name: string }} user */ (user) => user.id,
  [{ id: 'ann', name: 'Ann' }],
)

export const renames = new PersistedStore('renames', 0)

export const router = new Router({
  routes: {
    home: { path: '/', component: Home },
    user: { path: '/users/:uid', lazyComponent: () => import('./User.svelte') },
  },
})
