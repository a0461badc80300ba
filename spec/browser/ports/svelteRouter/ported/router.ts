import { Router } from 'svelte-switchyard'
import Page from './Page.svelte'
import Plant from './Plant.svelte'

export const router = new Router({
  caseSensitive: true,
  basePath: '/garden',
  routes: {
    home: { path: '/', component: Page, props: { heading: 'Garden' } },
    plant: { path: '/plants/:name', component: Plant, remount: true },
    shed: { path: '/shed', component: Page, props: { heading: 'Shed' } },
    pond: { path: '/pond', component: Page, props: { heading: 'Pond' } },
    gate: { path: '/gate', component: Page, props: { heading: 'Gate' } },
    lost: { path: '/lost', component: Page, props: { heading: 'Lost' } },
  },
  fallback: { name: 'lost' },
  beforePush({ pendingRoute, resolve, reject }) {
    if (pendingRoute.name === 'shed') reject({ name: 'gate' })
    else if (pendingRoute.name === 'pond') reject()
    else resolve()
  },
})
