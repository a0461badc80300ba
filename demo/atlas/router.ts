import { KeepAlive } from 'svelte-switchyard'
import { AtlasRouter } from './AtlasRouter.js'
import { role } from './data/session.js'
import { routes } from './routes.js'

export const router = new AtlasRouter({
  routes,
  basePath: '/atlas',
  fallback: { name: 'notFound' },
  // Signing in or out runs the guards again, for the page that is open too.
  revalidateOn: [role],
})

// Back from a city finds the list and its map as they were, with nothing to draw again.
new KeepAlive(router, { routes: ['cities'] })

declare module 'svelte-switchyard' {
  interface Register {
    router: typeof router
  }
}
