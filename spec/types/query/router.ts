import { QuerySchema, Router } from 'svelte-switchyard'
import * as v from 'valibot'
import { typeOf } from '../expect.js'
import Issues from './Issues.svelte'
import Plain from './Plain.svelte'
import Shell from './Shell.svelte'
import User from './User.svelte'

export const filters = new QuerySchema(
  v.object({
    q: v.optional(v.string(), ''),
    page: v.optional(v.number(), 1),
    tags: v.optional(v.array(v.string()), []),
    sort: v.optional(v.picklist(['age', 'title'])),
  }),
)

export type Filters = {
  q: string
  page: number
  tags: string[]
  sort?: 'age' | 'title' | undefined
}

export const router = new Router({
  stickyParams: ['locale'],
  fallback: { name: 'about' },
  beforePush: ({ pendingRoute }) =>
    pendingRoute.name !== 'user' || { name: 'issues', urlQuery: { page: 2 } },
  routes: {
    shell: {
      path: '/:locale',
      component: Shell,
      query: false,
      load: (event) => {
        typeOf(event.query).is<undefined>(true)
        return { data: 'shell' }
      },
      children: {
        about: { path: 'about', component: Plain, guard: () => ({ name: 'issues' }) },
        user: {
          path: 'users/:uid',
          component: User,
          guard: ({ location }) => !!location.name || { name: 'about' },
        },
        issues: {
          path: 'issues',
          component: Issues,
          query: filters,
          title: ({ query }) => `Page ${query.page.toFixed()}`,
          load: ({ query }) => {
            typeOf(query).is<Filters>(true)
            return { data: query.tags }
          },
          children: {
            board: { path: 'board', load: ({ query }) => ({ data: query.page }) },
            issue: {
              path: ':id',
              query: new QuerySchema(
                v.object({ tab: v.optional(v.picklist(['talk', 'log']), 'talk') }),
              ),
              load: ({ query }) => {
                typeOf(query).is<{ tab: 'talk' | 'log' }>(true)
              },
            },
          },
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
