import { Router } from 'svelte-switchyard'
import Issue from './Issue.svelte'

const lazyComponent = () => import('./Issue.svelte')

new Router({
  routes: {
    fits: {
      path: '/a',
      component: Issue,
      load: () => ({ data: { title: 'A', status: 'open', due: new Date() } }),
    },
    lazy: {
      path: '/b',
      lazyComponent,
      load: ({ url }) => (url.hash ? { redirect: '/a' } : { data: { title: 'B', status: 'open' } }),
    },
    unknown: { path: '/c', component: Issue, load: (): { data: unknown } => ({ data: 1 }) },
    noLoad: { path: '/d', component: Issue },
  },
})

new Router({
  // @ts-expect-error the view needs a title
  routes: { a: { path: '/', component: Issue, load: () => ({ data: { status: 'open' } }) } },
})
// @ts-expect-error the view needs an issue
new Router({ routes: { a: { path: '/', lazyComponent, load: async () => ({ data: 1 }) } } })
