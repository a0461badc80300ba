import {
  defineRoutes,
  pathRoutes,
  QuerySchema,
  QueryStore,
  Router,
  type LoadEvent,
  type RouteDefinitions,
  type RouteGuard,
} from 'svelte-switchyard'
import * as v from 'valibot'
import { typeOf } from '../expect.js'
import { filters, router, type Filters } from './router.js'

router.push('issues', {}, { page: 2, tags: ['a'] as const, q: undefined })
router.navigate({ name: 'issues', urlQuery: filters.parse('?page=2') })
router.push('about', {}, { any: 'thing' })
// @ts-expect-error no such key
router.push('issues', {}, { pgae: 2 })
// @ts-expect-error a page is a number
router.replace('issues', {}, { page: '2' })
// @ts-expect-error no such order
router.nameToPath('issues', {}, { sort: 'size' })
// @ts-expect-error no such key
router.href({ name: 'issues', urlQuery: { pgae: 2 } })
new Router({
  routes: {
    a: { path: '/', query: filters },
    // @ts-expect-error a page is a number
    b: { path: '/b', redirect: { name: 'a', urlQuery: { page: 'x' } } },
  },
})
// @ts-expect-error a schema goes in a QuerySchema
new Router({ routes: { a: { path: '/', query: v.object({}) } } })

// A child takes its parents' keys too, and with no schema of its own, any other.
router.push('issue', { id: 1 }, { tab: 'log', page: 2 })
router.push('board', {}, { page: 2, any: 'thing' })
// @ts-expect-error no such key
router.push('issue', { id: 1 }, { tba: 'log' })
// @ts-expect-error a page is a number
router.push('board', {}, { page: '2' })

const { location } = router.current
if (location.name === 'issues') typeOf(location.query).is<Filters>(true)
if (location.name === 'board') typeOf(location.data).is<number | undefined>(true)
if (location.name === 'issue') typeOf(location.query.tab).is<'talk' | 'log'>(true)

// A sticky param may be left out, and no other.
router.push('about')
router.push('user', { uid: 1 })
router.navigate({ name: 'about', params: { locale: 'fr' } })
router.addRoutes({ help: { path: 'help' } }, 'shell').push('help')
// @ts-expect-error it needs `uid`
router.push('user')
// @ts-expect-error the path cannot do without it
router.push('about', { locale: null })
new Router({ stickyParams: ['lang'], routes: { a: { path: '/:lang?' } } }).push('a', { lang: null })
// @ts-expect-error this router has none
new Router({ routes: { a: { path: '/:locale' } } }).push('a')

export const plain: Router = router
const anyGuard: RouteGuard = () => ({ name: 'a', urlQuery: { next: '/' } })
new Router({ routes: { a: { path: '/', query: filters, guard: anyGuard } } })

// Routes that are written apart from their router.
const loadPage = ({ query }: LoadEvent<object, unknown, Filters>) => ({ data: query.page })
const parts = new Router({
  routes: {
    ...defineRoutes({
      a: { path: '/a', query: filters, load: ({ query }) => ({ data: query.q.trim() }) },
    }),
    ...pathRoutes({
      '/b': { query: filters, load: ({ query }) => void typeOf(query).is<Filters>(true) },
    }),
    c: { path: '/c', query: filters, load: loadPage },
  },
})
// @ts-expect-error no such key
parts.push('a', {}, { pgae: 2 })
// @ts-expect-error no such key
parts.push('/b', {}, { pgae: 2 })
router.addRoutes(
  { more: { path: 'more', load: ({ query }) => ({ data: query.q.trim() }) } },
  'issues',
)
export const loose: RouteDefinitions = {
  a: { path: '/', query: filters, load: ({ query }) => ({ data: query.q }) },
}

const dated = new QuerySchema(
  v.object({
    since: v.optional(
      v.pipe(
        v.string(),
        v.transform((text) => new Date(text)),
      ),
    ),
  }),
)
new Router({ routes: { a: { path: '/', query: dated } } }).push('a', {}, { since: new Date() })

const store = new QueryStore(router, { schema: filters, route: 'issues', debounce: 200 })
typeOf(store.current).is<Filters>(true)
typeOf(store.settled.current).is<Filters>(true)
export const anyRouters: QueryStore<Filters> = store
// @ts-expect-error no such route
new QueryStore(router, { schema: filters, route: 'isues' })
