import { jest } from '@jest/globals'
import {
  dehydrate,
  focusManager,
  hydrate,
  onlineManager,
  QueryCache,
  QueryClient,
} from '@tanstack/query-core'
import { render } from 'svelte/server'
import { MemoryHistory, Router, Viewport } from 'svelte-switchyard'
import { FakeServer } from './FakeServer.js'
import Loaded from './fixtures/Loaded.svelte'
import Titles from './fixtures/Titles.svelte'
import { issuesOf, observe, settle, setUp, setUpWithList, titlesOf } from './support.js'

afterEach(() => jest.useRealTimers())

describe('on a shared client', () => {
  test('two resources of one name keep their own answers', async () => {
    const { client, remote } = setUp()
    const other = setUp({ client, server: new FakeServer(issuesOf('x')) })
    const lists = [await remote.list().ensure(), await other.remote.list().ensure()]
    expect(lists.map(titlesOf)).toEqual(['bdf', 'x'])
  })

  test("the app's queries are dehydrated and outlast clear, and a resource's do neither", async () => {
    const { client, remote } = setUp()
    client.setQueryData(['issues', 'count'], 3)
    await remote.list().ensure()
    expect(dehydrate(client).queries.map(({ queryKey }) => queryKey)).toEqual([['issues', 'count']])
    remote.clear()
    expect(client.getQueriesData({})).toEqual([[['issues', 'count'], 3]])
  })

  test('queries that the app insists on dehydrating are not taken for answers', async () => {
    const { client, remote } = setUp()
    await remote.list().ensure()
    const state = dehydrate(client, { shouldDehydrateQuery: () => true })
    const next = setUp({ server: new FakeServer(issuesOf('x')) })
    hydrate(next.client, JSON.parse(JSON.stringify(state)))
    expect(titlesOf(await next.remote.list().ensure())).toBe('x')
  })

  test('defaults that are set later do not let its queries be dehydrated', async () => {
    const { client, remote } = setUp()
    client.setDefaultOptions({ queries: { staleTime: 5 } })
    await remote.list().ensure()
    expect(dehydrate(client).queries).toEqual([])
  })

  test("the client's defaults for the shape of data do not reach the ids", async () => {
    const queries = { select: () => 'x', placeholderData: [], initialData: [] }
    const { list } = await setUpWithList({ queries })
    expect(titlesOf(list)).toBe('bdf')
  })

  test('the name is a key for defaults and for invalidating, further pages included', async () => {
    const { client, remote, server } = setUp()
    client.setQueryDefaults(['issues'], { staleTime: 0 })
    const list = await remote.list({ size: 1 }).ensure()
    observe(list)
    await list.more()
    expect(server.log).toHaveLength(3)
    server.change(1, { title: 'a' })
    await client.invalidateQueries({ queryKey: ['issues'] })
    expect(titlesOf(list)).toBe('ad')
  })

  test("the cache's onError is given what api threw", async () => {
    const onError = jest.fn()
    const client = new QueryClient({ queryCache: new QueryCache({ onError }) })
    const { list, server } = await setUpWithList({ client })
    list.refresh()
    await server.last('list').refuse({ status: 401 })
    expect(onError.mock.calls[0][0]).toEqual({ status: 401 })
  })

  test('client.clear() empties an observed list, which can be fetched again', async () => {
    const { client, list, server } = await setUpWithList()
    server.isInstant = true
    client.clear()
    expect(list.current.rows).toEqual([])
    expect(titlesOf(await list.ensure())).toBe('bdf')
  })
})

describe('on a server', () => {
  async function respond(title) {
    const { remote } = setUp({ client: new QueryClient(), server: new FakeServer(issuesOf(title)) })
    const load = async ({ params, signal }) => ({
      data: await remote.row(params.id).ensure(signal),
    })
    const routes = { issue: { path: '/:id', component: Loaded, load } }
    const router = new Router({ routes, history: new MemoryHistory('/1') })
    await router.ready
    await remote.update(1, { state: 'seen' })
    return render(Viewport, { props: { router } }).body
  }

  test('requests share nothing, and leave no timer or listener behind', async () => {
    jest.useFakeTimers({ doNotFake: ['queueMicrotask', 'nextTick'] })
    const pages = await Promise.all(['Ann', 'Bob'].map(respond))
    expect(pages).toEqual([expect.stringContaining('Ann'), expect.stringContaining('Bob')])
    await settle()
    expect(jest.getTimerCount()).toBe(0)
    expect([focusManager.hasListeners(), onlineManager.hasListeners()]).toEqual([false, false])
  })

  test('rendering shows what was ensured, and fetches nothing itself', async () => {
    const { remote, server } = setUp()
    const draw = () => render(Titles, { props: { remote } }).body
    expect(draw()).toContain('loading')
    expect(server.log).toEqual([])
    await remote.list({ size: 1 }).ensure()
    expect(draw()).toContain('ready b')
  })
})
