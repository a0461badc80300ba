import { Router } from 'svelte-switchyard'
import Home from './Home.svelte'
import User from './User.svelte'

export const router = new Router({
  routes: {
    home: { path: '/', component: Home, props: { nav: 'Home' } },
    user: {
      path: '/users/:uid',
      component: User,
      load: async ({ params }) =>
        params.uid ? { data: { nick: params.uid } } : { component: Home },
      children: {
        album: {
          path: 'albums/:aid',
          lazyComponent: { component: () => import('./Album.svelte'), loading: Home },
          load: () => ({ data: [1, 2] }),
        },
      },
    },
    lazy: { path: '/lazy', lazyComponent: () => import('./Album.svelte') },
  },
})

declare module 'svelte-switchyard' {
  interface Register {
    router: typeof router
  }
}
