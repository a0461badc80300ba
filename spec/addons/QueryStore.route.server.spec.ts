import { jest } from '@jest/globals'
import fc from 'fast-check'
import { QuerySchema, QueryStore } from 'svelte-switchyard'
import * as v from 'valibot'
import { mistake, record, routerAt, sleep, View } from './support.js'

const schema = new QuerySchema(
  v.object({ q: v.optional(v.string(), ''), page: v.optional(v.number(), 1) }),
)
const wait = (ms = 10_000) => jest.advanceTimersByTimeAsync(ms)

beforeEach(() => jest.useFakeTimers())
afterEach(() => jest.useRealTimers())

/** Each navigation takes 50 ms, and one whose URL has "no" in it is refused. */
function create(url, options, routerOptions) {
  const loads = []
  const load = ({ query }) => void loads.push(query.q)
  const routes = {
    list: { path: '/list', query: schema, load, children: { item: { path: ':id' } } },
    other: { path: '/other', component: View },
  }
  const beforePush = ({ pendingRoute }) =>
    sleep(50).then(() => !pendingRoute.url.search.includes('no'))
  const { router, history } = routerAt(url, { routes, beforePush, ...routerOptions })
  return { router, history, loads, store: new QueryStore(router, { schema, ...options }) }
}

async function start(...args) {
  const app = create(...args)
  await wait()
  const pick = ({ q }) => q
  return { ...app, seen: record(app.store, pick), settled: record(app.store.settled, pick) }
}

describe('debounce', () => {
  const options = { route: 'list', debounce: 200 }

  test('five keystrokes show at once, and make one navigation after the pause', async () => {
    const { history, store, loads, seen, settled } = await start('/list', options)
    const writes = []
    for (const letter of 'paris') {
      writes.push(store.patch({ q: store.current.q + letter }))
      await wait(199)
    }
    expect([history.url, seen.length, settled]).toEqual(['/list', 6, ['']])
    await wait(60)
    expect([history.url, history.length]).toEqual(['/list?q=paris', 1])
    expect([loads, settled]).toEqual([
      ['', 'paris'],
      ['', 'paris'],
    ])
    for (const write of writes) expect((await write).status).toBe('done')
  })

  test('a key that is pressed while the last write loads waits for a pause of its own', async () => {
    const { store, seen, settled } = await start('/list', options)
    store.patch({ q: 'a' })
    await wait(220)
    store.patch({ q: 'ab' })
    await wait(190)
    expect(settled).toEqual(['', 'a'])
    await wait()
    expect([seen, settled]).toEqual([
      ['', 'a', 'ab'],
      ['', 'a', 'ab'],
    ])
  })

  test.each([
    ['a link to another page', (router) => router.pushPath('/other'), '/other', 'b'],
    ['a link to another query', (router) => router.pushPath('/list?q=c'), '/list?q=c', 'c'],
    ['a link to the same URL', (router) => router.pushPath('/list?q=b'), '/list?q=b', 'b'],
    ['Back', (router) => router.back(), '/list?q=a', 'a'],
  ])('%s during the pause wins', async (_, move, url, q) => {
    for (const delay of [10, 180]) {
      const { router, history, store } = await start('/list?q=a', options)
      router.pushPath('/list?q=b')
      await wait()
      const write = store.patch({ q: 'typed' })
      await wait(delay)
      move(router)
      await wait(60)
      expect([(await write).status, jest.getTimerCount()]).toEqual(['superseded', 0])
      expect([history.url, store.current.q]).toEqual([url, q])
    }
  })

  test.each([
    ['a revalidation', (router) => router.revalidate(), '/list?q=a'],
    ['a refused link', (router) => router.pushPath('/other?no'), '/list?q=a'],
    ['a link to an anchor', (router) => router.pushPath('/list#top'), '/list?q=a#top'],
  ])('the write outlasts %s', async (_, move, url) => {
    const { router, history, store, seen } = await start('/list', options)
    store.patch({ q: 'a' })
    move(router)
    await wait()
    expect([history.url, seen]).toEqual([url, ['', 'a']])
  })

  test('a refused write goes back, and is never settled', async () => {
    const { store, seen, settled } = await start('/list', options)
    store.patch({ q: 'no' })
    await wait()
    expect([seen, settled]).toEqual([['', 'no', ''], ['']])
  })

  test.each([
    ['a click', ({ store }) => store.patch({ page: 2 }, { debounce: 0 }), '/list?q=a&page=2'],
    ['destroy', ({ store }) => store.destroy(), '/list?q=a'],
    [
      'a write with no debounce',
      ({ router }) => new QueryStore(router).patch({ x: 1 }),
      '/list?q=a&x=1',
    ],
  ])('%s ends the pause', async (_, act, url) => {
    const app = await start('/list', options)
    app.store.patch({ q: 'a' })
    act(app)
    await wait(60)
    expect([app.history.url, jest.getTimerCount()]).toEqual([url, 0])
  })

  test('after any mix of steps, the value is the list’s last query, and no other page has it', async () => {
    const kind = fc.constantFrom('type', 'type', 'link', 'leave', 'back', 'revalidate')
    const step = fc.tuple(
      kind,
      fc.constantFrom('', 'a', 'b', 'no'),
      fc.constantFrom(0, 30, 180, 220),
    )
    const property = fc.asyncProperty(fc.array(step, { maxLength: 15 }), async (steps) => {
      const { router, store, seen, settled } = await start('/list', options)
      const visited = record(router, ({ location }) => location)
      const writes = []
      const actions = {
        type: (q) => writes.push(store.patch({ q })),
        link: (q) => router.push('list', {}, { q }),
        leave: () => router.pushPath('/other?q=theirs'),
        back: router.back,
        revalidate: () => router.revalidate(),
      }
      for (const [kind, q, pause] of steps) {
        actions[kind](q)
        if (pause) await wait(pause)
      }
      await wait()
      await Promise.all(writes)
      const { q } = visited.findLast(({ name }) => name === 'list').query
      expect([seen.at(-1), settled.at(-1), jest.getTimerCount()]).toEqual([q, q, 0])
      expect(seen).not.toContain('theirs')
      for (const { name, url } of visited)
        if (name === 'other') expect(url.search).toBe('?q=theirs')
    })
    await fc.assert(property, { seed: 7, numRuns: 100 })
  })
})

describe('route', () => {
  test('elsewhere the store stays still and writes nothing, and then it follows again', async () => {
    const { router, history, store, seen, settled } = await start('/list?q=a', { route: 'list' })
    router.pushPath('/other?q=theirs')
    await wait()
    expect((await store.patch({ q: 'late' })).status).toBe('cancelled')
    await wait()
    expect([history.url, seen, settled]).toEqual(['/other?q=theirs', ['a'], ['a']])
    for (const move of [router.back, () => router.pushPath('/list/7?q=child')]) {
      move()
      await wait()
    }
    expect([seen, settled]).toEqual([
      ['a', 'child'],
      ['a', 'child'],
    ])
  })

  test('it keeps the last value even if nobody was reading it', async () => {
    const { router, store } = create('/other?q=theirs', { route: 'list' })
    expect(store.current.q).toBe('')
    for (const url of ['/list?q=a', '/other']) {
      router.pushPath(url)
      await wait()
    }
    expect([store.current.q, store.settled.current.q]).toEqual(['a', 'a'])
  })

  test('it reads and writes before the router is ready', async () => {
    const { history, store } = create('/list/7?page=2', { route: 'list' })
    store.patch({ q: 'a' })
    expect(store.current).toEqual({ page: 2, q: 'a' })
    await wait()
    expect(history.url).toBe('/list/7?page=2&q=a')
  })
})

test('a write outside the base path stays outside it', async () => {
  const { router, history, store } = await start('/list#top', {}, { basePath: '/app' })
  store.patch({ q: 'a' })
  await wait()
  expect([history.url, router.current.location.name, store.current.q]).toEqual([
    '/list?q=a#top',
    '',
    'a',
  ])
})

test('a subclass’s own member called settled wins', () => {
  class Assigned extends QueryStore {
    constructor(router) {
      super(router)
      this.settled = true
    }
  }
  expect(new Assigned(create('/list').router).settled).toBe(true)
})

test.each([
  [{ route: 'lsit' }, mistake('unknown-route', 'lsit')],
  [{ debounce: '200' }, mistake('invalid-option', 'debounce')],
  [{ debounce: -1 }, mistake('invalid-option', 'debounce')],
  [{ arrayFormat: 'comma' }, mistake('invalid-option', 'to the QuerySchema')],
])('the option %p throws at once', (options, error) => {
  expect(() => create('/list', options)).toThrow(error)
})

test('a wrong debounce for one write throws too, and changes nothing', async () => {
  const { store } = await start('/list')
  expect(() => store.patch({ q: 'a' }, { debounce: '1s' })).toThrow(mistake('invalid-option'))
  expect(store.current.q).toBe('')
})
