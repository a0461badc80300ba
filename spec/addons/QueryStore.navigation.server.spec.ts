import { jest } from '@jest/globals'
import fc from 'fast-check'
import { QueryStore } from 'svelte-switchyard'
import * as v from 'valibot'
import { record, routerAt, sleep, View } from './support.js'

const schema = v.object({ q: v.optional(v.string(), ''), page: v.optional(v.number(), 1) })
const wait = (ms = 10_000) => jest.advanceTimersByTimeAsync(ms)

beforeEach(() => jest.useFakeTimers())
afterEach(() => jest.useRealTimers())

/** Each navigation takes `delay` ms, and one whose URL has "no" in it is refused. */
async function start(url, delay = 100, options = {}) {
  const beforePush = async ({ pendingRoute }) => {
    if (delay) await sleep(delay)
    return !pendingRoute.url.search.includes('no')
  }
  const { router, history } = routerAt(url, { beforePush, ...options })
  await wait()
  const query = new QueryStore(router, { schema })
  return { router, history, query, seen: record(query, ({ q }) => q) }
}

test('the value changes at once, and the entry is replaced with its hash and state', async () => {
  const { router, history, query } = await start('/')
  router.pushPath('/list#a%20b', { state: { n: 1 } })
  await wait()
  const outcome = query.patch({ q: 'a' })
  expect([query.get().q, history.url]).toEqual(['a', '/list#a%20b'])
  await wait()
  expect([history.url, history.length]).toEqual(['/list?q=a#a%20b', 2])
  expect(await outcome).toMatchObject({ status: 'done', location: { state: { n: 1 } } })
})

test('it follows links, Back and Forward, and emits only for a change of its own', async () => {
  const { router, query, seen } = await start('/list')
  for (const step of [
    () => query.patch({ q: 'a' }, { replace: false }),
    () => router.pushPath('/list?q=b'),
    () => router.pushPath('/list?utm=1&q=b&page=1#x'),
    () => router.revalidate(),
    () => query.set({ q: 'b', page: 1 }),
    () => router.go(-3),
    router.forward,
  ]) {
    step()
    await wait()
  }
  expect(seen).toEqual(['', 'a', 'b', '', 'a'])
})

test('a write that changes nothing starts no navigation', async () => {
  const { router, query } = await start('/list?q=a')
  const outcome = query.patch({ q: 'a', page: 1 })
  expect([router.current.pending, (await outcome).status]).toEqual([null, 'done'])
})

test.each([10, 60, 150])(
  'no keystroke is lost, typed every %d ms under a slow hook',
  async (gap) => {
    const { history, query, seen } = await start('/list')
    for (const letter of 'paris') {
      query.patch({ q: query.get().q + letter })
      await wait(gap)
    }
    await wait()
    expect(seen).toEqual(['', 'p', 'pa', 'par', 'pari', 'paris'])
    expect([history.url, history.length]).toEqual(['/list?q=paris', 1])
  },
)

test('a newer write aborts the load of an older one, and keeps the entry that it asked for', async () => {
  const signals = []
  const load = ({ signal }) => sleep(100, signals.push(signal))
  const routes = { list: { path: '/list', component: View, load } }
  const { history, query } = await start('/list', 0, { routes })
  query.patch({ page: 2 }, { replace: false })
  await wait(50)
  query.patch({ q: 'a' })
  await wait()
  expect(signals.map((signal) => signal.aborted)).toEqual([false, true, false])
  expect([history.url, history.length]).toEqual(['/list?page=2&q=a', 2])
})

test('a write that undoes one under way wins over it', async () => {
  const { history, query } = await start('/list')
  query.patch({ q: 'a' })
  await wait(50)
  query.patch({ q: '' })
  await wait()
  expect([history.url, query.get().q]).toEqual(['/list', ''])
})

test('it reverts when the navigation is refused or fails', async () => {
  const { router, history, query, seen } = await start('/list?q=a')
  const refused = query.patch({ q: 'no' })
  await wait()
  router.on('error', () => {})
  router.addBeforePushHook('broken', () => Promise.reject(new Error('Broken')))
  const failed = query.patch({ q: 'b' })
  await wait()
  expect([(await refused).status, (await failed).status]).toEqual(['cancelled', 'failed'])
  expect([history.url, seen]).toEqual(['/list?q=a', ['a', 'no', 'a', 'b', 'a']])
})

test('it ends on what a hook redirects to', async () => {
  const { router, query, seen } = await start('/list')
  router.addBeforePushHook(
    'lower',
    ({ pendingRoute }) => '/list' + pendingRoute.url.search.toLowerCase(),
  )
  query.patch({ q: 'A' })
  await wait()
  expect(seen).toEqual(['', 'A', 'a'])
})

test('two stores on one router see and keep each other’s writes', async () => {
  const { router, history, query } = await start('/list')
  const all = new QueryStore(router)
  query.patch({ q: 'a' })
  all.patch({ tab: 'map' })
  expect(all.get()).toEqual({ q: 'a', tab: 'map' })
  await wait()
  expect(history.url).toBe('/list?q=a&tab=map')
})

describe('beside another navigation', () => {
  test('a write neither stops a move to another page nor lands there', async () => {
    const { router, history, query } = await start('/list')
    const move = router.push('other')
    const write = query.patch({ q: 'a' })
    await wait()
    expect([(await move).status, (await write).status]).toEqual(['done', 'superseded'])
    expect([history.url, query.get().q]).toEqual(['/other', ''])
  })

  test('nor does it stop Back, or the redirect of its own last write', async () => {
    const { router, history, query } = await start('/other')
    router.push('list')
    await wait()
    router.back()
    await wait(10)
    query.patch({ q: 'a' })
    await wait()
    expect(history.url).toBe('/other')

    router.addBeforePushHook('expired', () => '/')
    query.patch({ q: 'a' })
    await wait(150)
    query.patch({ q: 'ab' })
    await wait(60)
    expect([history.url, query.get().q]).toEqual(['/', ''])
  })

  test.each(['before', 'after'])(
    'a write %s a move that is refused still arrives',
    async (when) => {
      const { router, history, query, seen } = await start('/list')
      if (when === 'before') query.patch({ q: 'a' })
      router.pushPath('/other?no')
      if (when === 'after') query.patch({ q: 'a' })
      await wait()
      expect([history.url, seen]).toEqual(['/list?q=a', ['', 'a']])
    },
  )

  test('on one page, a link overrules an earlier write, and a later write adds to it', async () => {
    const { router, history, query } = await start('/list')
    query.patch({ q: 'a' })
    router.pushPath('/list')
    await wait()
    expect([history.url, query.get().q]).toEqual(['/list', ''])

    router.pushPath('/list?page=2')
    query.patch({ q: 'b' })
    await wait()
    expect([history.url, history.length]).toEqual(['/list?page=2&q=b', 2])
  })

  test('a write outlasts a revalidation, and is not held up by hold', async () => {
    const { router, history, query, seen } = await start('/list')
    router.hold()
    router.revalidate()
    query.patch({ q: 'a' })
    await wait()
    expect([history.url, seen]).toEqual(['/list?q=a', ['', 'a']])
  })

  test('nor does hold stop a write on a page that has no route', async () => {
    const { router, history } = routerAt('/nowhere')
    await router.ready
    router.hold()
    new QueryStore(router, { schema }).patch({ q: 'a' })
    await wait()
    expect(history.url).toBe('/nowhere?q=a')
  })

  test('it reads and writes before the router is ready', async () => {
    const { router, history } = routerAt('/list?page=2', {
      beforePush: () => sleep(50).then(() => true),
    })
    const query = new QueryStore(router, { schema })
    query.patch({ q: 'a' })
    expect(query.get()).toEqual({ page: 2, q: 'a' })
    await wait()
    expect([history.url, history.length]).toEqual(['/list?page=2&q=a', 1])
  })

  test('after any mix of steps the value is the URL’s, and every write has settled', async () => {
    const q = fc.constantFrom('', 'a', 'b', 'no')
    const kind = fc.constantFrom('write', 'write', 'push', 'link', 'leave', 'back', 'revalidate')
    const steps = fc.array(fc.tuple(kind, q, fc.constantFrom(0, 30, 120)), { maxLength: 25 })
    const property = fc.asyncProperty(steps, async (steps) => {
      const { router, history, query, seen } = await start('/list')
      const writes = []
      const actions = {
        write: (q) => writes.push(query.patch({ q })),
        push: (q) => writes.push(query.patch({ q }, { replace: false })),
        link: (q) => router.push('list', {}, { q }),
        leave: (q) => router.push('other', {}, { q }),
        back: router.back,
        revalidate: () => router.revalidate(),
      }
      for (const [kind, q, pause] of steps) {
        actions[kind](q)
        if (pause) await wait(pause)
      }
      await wait()
      await Promise.all(writes)
      expect(seen.at(-1)).toBe(new URL(history.url, 'http://x').searchParams.get('q') ?? '')
      expect([router.current.isLoading, jest.getTimerCount()]).toEqual([false, 0])
    })
    await fc.assert(property, { seed: 3, numRuns: 150 })
  })
})

describe('pacing', () => {
  async function holdKey(query, count) {
    for (let page = 2; page < count + 2; page++) {
      query.patch({ page })
      expect(query.get().page).toBe(page)
      await wait(30)
    }
  }

  test('a held key stays well under the browsers’ limit, and its last value arrives', async () => {
    const { router, history, query } = await start('/list', 0)
    const times = []
    router.on('updated', () => times.push(performance.now()))
    await holdKey(query, 700)
    await wait(250)
    const counts = times.map(
      (from) => times.filter((at) => at >= from && at < from + 10_000).length,
    )
    expect(Math.max(...counts)).toBeLessThanOrEqual(70)
    expect(history.url).toBe('/list?page=701')
  })

  test('ordinary writes are not delayed, nor are those after a rest', async () => {
    const { history, query } = await start('/list', 0)
    await holdKey(query, 30)
    expect(history.url).toBe('/list?page=31')
    await holdKey(query, 100)
    await wait()
    await query.patch({ page: 5 })
    expect(history.url).toBe('/list?page=5')
  })

  test.each(['/other', '/list?q=b'])(
    'a write that is waiting gives way to a link to %s',
    async (url) => {
      const { router, history, query } = await start('/list', 0)
      await holdKey(query, 45)
      expect(history.url).not.toBe('/list?page=46')
      router.pushPath(url)
      await wait()
      expect([history.url, query.get().page]).toEqual([url, 1])
    },
  )
})

test('it listens to the router only while it is observed or writing', async () => {
  const { router } = routerAt('/list')
  await router.ready
  const { subscribe } = router
  let listeners = 0
  router.subscribe = (run) => {
    const stop = subscribe(run, void listeners++)
    return () => stop(listeners--)
  }
  await new QueryStore(router).patch({ q: 'a' })
  expect([router.current.location.urlQuery.q, listeners]).toEqual(['a', 0])
})

test('once destroyed it follows nothing and writes nothing new', async () => {
  const { router, history, query, seen } = await start('/list')
  query.patch({ q: 'a' })
  query.destroy()
  await wait()
  expect(history.url).toBe('/list?q=a')
  router.push('other')
  await wait()
  expect((await query.patch({ q: 'late' })).status).toBe('cancelled')
  expect([history.url, seen]).toEqual(['/other', ['', 'a']])
})

test('a write to a destroyed router fails, and reverts', async () => {
  const { router, query } = await start('/list')
  router.destroy()
  expect(await query.patch({ q: 'a' })).toMatchObject({ error: { code: 'destroyed' } })
  expect(query.get().q).toBe('')
})

test('a subclass sees every write in patch', async () => {
  class Search extends QueryStore {
    router = 'its own'
    patch(values, options) {
      return super.patch({ ...values, page: undefined }, options)
    }
  }
  const { router, history } = await start('/list?page=3')
  new Search(router, { schema }).update((value) => ({ ...value, q: 'a' }))
  await wait()
  expect(history.url).toBe('/list?q=a')
})
