import { Router } from 'svelte-switchyard'
import { cities, knownCities, notes, session } from './data.js'
import { listQuery } from './filters.js'
import { usersOnly, visitorsOnly } from './guards.js'
import Cities from './views/Cities.svelte'
import City from './views/City.svelte'
import NotFound from './views/NotFound.svelte'
import SignIn from './views/SignIn.svelte'

const NOT_FOUND = 'Page not found'

export const router = new Router({
  basePath: '/guide',
  routes: {
    // The view fetches the list, so that a search that fails leaves the page up.
    cities: { path: '/', guard: usersOnly, component: Cities, query: listQuery, title: 'Cities' },

    city: {
      path: '/cities/:id(\\d+)',
      guard: usersOnly,
      component: City,
      load: async ({ params, signal }) => {
        const id = Number(params.id)
        const lists = { notes: notes.list({ cityId: id }), nearby: cities.list({ near: id }) }
        // These start with the city, and on hover, but the page does not wait for them.
        void Promise.allSettled([lists.notes.ensure(signal), lists.nearby.ensure(signal)])
        const city = await cities.row(id).ensure(signal)
        return city.current.row ? { data: { city, ...lists } } : { component: NotFound }
      },
      // A half-written note does not follow the user to another city.
      remount: true,
      title: ({ params }) => knownCities.get(Number(params.id)).current?.name ?? NOT_FOUND,
    },

    signIn: { path: '/sign-in', guard: visitorsOnly, component: SignIn, title: 'Sign in' },
    notFound: { path: '/404', component: NotFound, title: NOT_FOUND },
  },
  fallback: { name: 'notFound' },
  // Signing in or out runs the guards again, for the page that is open too.
  revalidateOn: [session],
})

declare module 'svelte-switchyard' {
  interface Register {
    router: typeof router
  }
}
