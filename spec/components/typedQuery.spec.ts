import { jest } from '@jest/globals'
import { BrowserHistory, PageMeta, QuerySchema, QueryStore } from 'svelte-switchyard'
import * as v from 'valibot'
import { probe, show } from './support.js'

const paging = new QuerySchema(v.object({ page: v.optional(v.number(), 1) }))
const looks = new QuerySchema(v.object({ theme: v.optional(v.string(), 'light') }))

async function showList(outerQuery) {
  const [outer, inner] = [jest.fn(), jest.fn()]
  const given = {}
  const changes = []
  const onInit = (all) => (given[all.props.label] = all)
  const props = { onInit, onChange: (name) => changes.push(name) }
  const children = { list: probe('', 'list', { query: paging, load: inner, props }) }
  const top = probe('/', 'top', {
    ...(outerQuery !== undefined && { query: outerQuery }),
    load: outer,
    children,
    props: { onInit, outlets: [''] },
  })
  return { ...(await show({ top }, '/?page=2')), outer, inner, given, changes }
}

it.each([
  ['no query option', undefined, '/?page=2&utm=x', [2, 1]],
  ['query: false', false, '/?page=3', [1, 2]],
  ['a schema of its own', looks, '/?page=3', [1, 2]],
  ['a schema of its own', looks, '/?theme=dark&page=2', [2, 1]],
  ['a schema of its own', looks, '/?theme=light&page=2&utm=x', [1, 1]],
])(
  'under a layout with %s, each load runs only for its own query (%#)',
  async (_, query, url, runs) => {
    const { router, outer, inner } = await showList(query)
    await router.pushPath(url)
    expect([outer.mock.calls.length, inner.mock.calls.length]).toEqual(runs)
  },
)

it("each load and view gets its own route's query, and the location the innermost", async () => {
  const { router, outer, inner, given, changes } = await showList(looks)
  changes.length = 0
  await router.pushPath('/?page=3')
  expect([outer, inner].map(({ mock }) => mock.lastCall[0].query)).toEqual([
    { theme: 'light' },
    { page: 3 },
  ])
  expect([given.top.query, given.list.query]).toEqual([{ theme: 'light' }, { page: 3 }])
  expect(changes).toEqual(['urlQuery'])

  const { query } = router.current.location
  await router.pushPath('/?page=3&utm=x')
  expect(router.current.location.query).toBe(query)
  expect(given.list.query).toBe(query)
})

it('a route with no schema is given no query', async () => {
  const { outer, given } = await showList(undefined)
  expect(['query' in outer.mock.lastCall[0], 'query' in given.top]).toEqual([false, false])
})

it("a child with no schema follows its parent's value, where the plain query is the same", async () => {
  const tags = v.object({ tags: v.optional(v.array(v.string()), []) })
  const query = new QuerySchema(tags, { arrayFormat: 'comma' })
  const load = ({ query }) => ({ data: query.tags })
  const top = { path: '/', query, children: { list: probe('', 'list', { load }) } }
  const { router } = await show({ top }, '/?tags=a,b')
  await router.pushPath('/?tags=a%2Cb')
  expect(router.current.location).toMatchObject({ query: { tags: ['a,b'] }, data: ['a,b'] })
})

it.each([
  ['/', 1],
  ['/?page=3', 3],
])(
  'a write that a script has already put in the address, as %s, still counts',
  async (url, page) => {
    history.replaceState(null, '', '/?page=2')
    const routes = { list: probe('/', 'list', { query: paging }) }
    const { router } = await show(routes, '/', { history: new BrowserHistory() })
    const store = new QueryStore(router, { schema: paging })
    history.replaceState(null, '', url)
    await store.patch({ page })
    expect([store.current, router.current.location.query]).toEqual([{ page }, { page }])
    expect('/' + location.search).toBe(url)
  },
)

it.each([
  ['a schema of its own', paging],
  ['query: false', false],
])("a layout's title and breadcrumb get its own query, over a child with %s", async (_, query) => {
  const text = ({ query }) => query.theme
  const children = { list: probe('', 'list', { query }) }
  const top = { path: '/', query: looks, title: text, breadcrumb: text, children }
  const { router } = await show({ top }, '/?theme=dark')
  const meta = new PageMeta(router)
  expect(meta.current).toMatchObject({ title: 'dark', breadcrumbs: [{ label: 'dark' }] })
  meta.destroy()
})
