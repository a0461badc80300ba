import { defineRoutes, Router } from 'svelte-switchyard'
import Issue from './Issue.svelte'

declare function fetchIssue(id?: string): Promise<{ id: number; title: string }>
declare function fetchAnything(): ReturnType<Response['json']>

// Each mistake is one error, at its load, and there is none in the view.
export const router = new Router({
  routes: {
    home: { path: '/', load: ({ url }) => ({ data: url.pathname }) },
    issues: {
      path: '/issues',
      children: {
        issue: {
          path: ':id',
          component: Issue,
          // @ts-expect-error the data is bare
          load: ({ params }) => fetchIssue(params.id),
        },
      },
    },
  },
})

declare module 'svelte-switchyard' {
  interface Register {
    router: typeof router
  }
}

new Router({
  routes: {
    a: {
      path: '/',
      // @ts-expect-error the data is bare
      load: () => ({ issue: 1 }),
    },
  },
})
// @ts-expect-error a list is bare too
defineRoutes({ a: { path: '/', load: async () => [1] } })
// @ts-expect-error `total` would be lost
router.addRoutes({ a: { path: '/a', load: () => ({ data: [1], total: 1 }) } })

new Router({
  routes: {
    nothing: { path: '/a', load: async () => {} },
    count: { path: '/b', load: () => [1].push(2) },
    unchecked: { path: '/c', load: () => fetchAnything() },
    either: {
      path: '/d',
      load: ({ url }) => (url.hash ? { redirect: '/a' } : { data: 1, context: {} }),
    },
  },
})
