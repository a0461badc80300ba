import {
  AccessControl,
  moduleRoute,
  pathRoutes,
  QueryStore,
  Router,
  Store,
} from 'svelte-switchyard'
import * as v from 'valibot'
import * as Album from './Album.svelte'
import Post from './Post.svelte'
import Search from './Search.svelte'

export interface User {
  isOwner: boolean
  permissions: ('read' | 'edit')[]
}

export const session = new Store<User | null>(null)
export const access = new AccessControl(session, (user) => user?.permissions)

export const router = new Router({
  routes: {
    ...pathRoutes({
      '/': Search,
      '/old/:slug': '/posts/:slug',
      '/posts/:slug': {
        name: 'post',
        component: Post,
        load: async ({ params }) => ({ data: { heading: params.slug.toUpperCase() } }),
        title: ({ params }) => params.slug.trim(),
      },
      '/tags/:tag': { lazyComponent: () => import('./Search.svelte'), props: { nav: 'Tags' } },
      '/drafts': {
        component: Search,
        guard: access.require({ all: ['edit'] }, { name: 'signIn' }),
      },
      '*': Search,
    }),
    album: moduleRoute(Album),
    signIn: { path: '/sign-in', component: Search },
    plain: { path: '/a', component: Search, guard: access.require({ any: ['read'] }) },
    byUrl: { path: '/b', component: Search, guard: access.require({ any: ['read'] }, '/sign-in') },
    byName: {
      path: '/c',
      component: Search,
      guard: [access.require({ all: ['edit'] }, { name: 'album', params: { id: 1 } })],
    },
    byFunction: {
      path: '/d',
      component: Search,
      guard: access.require({ all: ['edit'] }, ({ pendingRoute }) => ({
        name: 'signIn',
        urlQuery: { next: pendingRoute.path },
      })),
    },
  },
  revalidateOn: [access],
})

export const query = new QueryStore(router, {
  schema: v.object({
    q: v.optional(v.string(), ''),
    page: v.optional(v.number(), 1),
    tags: v.optional(v.array(v.string()), []),
    sort: v.optional(v.picklist(['name', 'size'])),
  }),
})

declare module 'svelte-switchyard' {
  interface Register {
    router: typeof router
  }
}
