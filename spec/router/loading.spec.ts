import { jest } from '@jest/globals'
import { create, deferred, nameOf, plain, routerError, settle, start, view } from './support.js'

describe('a lazy view', () => {
  test('is imported once, and the old location stays until it is in', async () => {
    const code = deferred()
    const lazyComponent = jest.fn(() => code.promise)
    const { router, history } = await start({
      routes: { ...plain(), a: { path: '/a', lazyComponent } },
    })
    void router.push('a')
    await settle()
    expect(router.current).toMatchObject({
      isLoading: true,
      location: { name: 'home' },
      pending: { name: 'a' },
    })
    expect(history.url).toBe('/')
    const again = router.push('a')
    code.resolve({ default: view() })
    expect((await again).status).toBe('done')
    expect(lazyComponent).toHaveBeenCalledTimes(1)
  })

  test('that fails is imported again on the next try', async () => {
    const lazyComponent = jest.fn().mockRejectedValueOnce('offline').mockResolvedValue(view())
    const { router, history, errors } = await start({
      routes: { ...plain(), a: { path: '/a', lazyComponent } },
    })
    expect(await router.push('a')).toMatchObject({
      status: 'failed',
      error: 'offline',
      location: { name: 'a' },
    })
    expect([router.current.error, errors]).toEqual(['offline', ['offline']])
    expect((await router.push('a')).status).toBe('done')
    expect([router.current.error, history.length]).toEqual([null, 2])
  })

  test('that is no component is named in the error', async () => {
    const { first } = await start({
      routes: { home: { path: '/', lazyComponent: async () => ({}) } },
    })
    expect(first.error).toEqual(routerError('invalid-view', '"home"'))
  })

  test('can be preloaded, with its parents and past a redirect, but without its data', async () => {
    const [outer, inner, load] = [
      jest.fn(view),
      jest.fn(view).mockRejectedValueOnce('offline'),
      jest.fn(),
    ]
    const { router, errors } = await start({
      routes: {
        ...plain(),
        old: { path: '/old', redirect: '/a/b' },
        a: {
          path: '/a',
          lazyComponent: outer,
          load,
          children: { b: { path: 'b', lazyComponent: inner } },
        },
      },
    })
    await router.preload('/old')
    expect([outer, inner, load].map((mock) => mock.mock.calls.length)).toEqual([1, 1, 0])
    expect([nameOf(router), errors]).toEqual(['home', []])
    expect((await router.push('b')).status).toBe('done')
    expect([outer, inner, load].map((mock) => mock.mock.calls.length)).toEqual([1, 2, 1])
  })
})

describe('with a loading view, a navigation', () => {
  async function loading(options) {
    const data = deferred()
    const lazyComponent = { component: view, loading: view() }
    const started = await start({
      routes: { ...plain('b'), a: { path: '/a', lazyComponent, load: () => data.promise } },
      ...options,
    })
    const updated = jest.fn()
    started.router.on('updated', updated)
    const outcome = started.router.push('a')
    await settle()
    return { ...started, data, outcome, updated }
  }
  const neverB = { beforePush: ({ pendingRoute }) => pendingRoute.name !== 'b' }

  test('commits once guards pass, and resolves once the data is in', async () => {
    const { router, history, data, outcome, updated } = await loading()
    expect(router.current).toMatchObject({
      isLoading: true,
      location: { name: 'a', data: undefined },
    })
    expect(history.url).toBe('/a')
    data.resolve({ data: 1 })
    expect(await outcome).toMatchObject({ status: 'done', location: { data: 1 } })
    expect([router.current.isLoading, updated.mock.calls.length]).toEqual([false, 1])
  })

  test('replaces its entry on a late redirect', async () => {
    const { history, data, outcome } = await loading()
    data.resolve({ redirect: '/b' })
    expect((await outcome).location).toMatchObject({ name: 'b', referrer: { name: 'home' } })
    expect([history.url, history.length]).toEqual(['/b', 2])
  })

  test('does not stay loading when that redirect is refused', async () => {
    const { router, data, outcome } = await loading(neverB)
    data.resolve({ redirect: '/b' })
    expect((await outcome).status).toBe('cancelled')
    expect(router.current).toMatchObject({ isLoading: false, error: routerError('denied') })
  })

  test('is taken up again when the one that superseded it is refused', async () => {
    const { router, data } = await loading(neverB)
    await router.push('b')
    data.resolve({ data: 1 })
    await settle()
    expect(router.current).toMatchObject({ isLoading: false, location: { name: 'a', data: 1 } })
  })
})

describe('load', () => {
  async function nested({
    outer = () => ({ data: 'outer' }),
    inner = () => ({ data: 'inner' }),
    ...options
  } = {}) {
    const loads = { outer: jest.fn(outer), inner: jest.fn(inner) }
    const children = { index: { path: '' }, album: { path: ':aid', load: loads.inner } }
    const routes = { ...plain('b'), user: { path: '/u/:uid', load: loads.outer, children } }
    const counts = () => [loads.outer.mock.calls.length, loads.inner.mock.calls.length]
    return { ...(await start({ routes, ...options })), ...loads, counts }
  }

  test('gets its own and inherited params, the query, the URL, the services and a signal', async () => {
    const services = {}
    const { outer, inner } = await nested({ url: '/u/1/2?q=3', services })
    const [[event]] = inner.mock.calls
    expect(event).toMatchObject({ params: { uid: '1', aid: '2' }, urlQuery: { q: '3' } })
    expect([event.url.pathname, event.signal.aborted]).toEqual(['/u/1/2', false])
    expect(event.services).toBe(services)
    expect(outer.mock.calls[0][0].params).toEqual({ uid: '1' })
  })

  test("gives each level its data, and a route with no load its parent's", async () => {
    const { router, first } = await nested({ url: '/u/1/2' })
    expect([first.location.data, first.location.matched.map(({ data }) => data)]).toEqual([
      'inner',
      ['outer', 'inner'],
    ])
    expect((await router.pushPath('/u/1')).location.data).toBe('outer')
  })

  test.each([
    ["only the child's param", '/u/1/3', [1, 2]],
    ["the parent's param", '/u/9/2', [2, 2]],
    ['the query', '/u/1/2?q=1', [2, 2]],
    ['the hash', '/u/1/2#x', [1, 1]],
    ['nothing', '/U/1/2/', [1, 1]],
  ])('runs again as needed when %s changes', async (_, url, expected) => {
    const { router, counts } = await nested({ url: '/u/1/2' })
    await router.pushPath(url)
    expect(counts()).toEqual(expected)
  })

  test('runs beside the other levels and the import', async () => {
    const never = jest.fn(() => deferred().promise)
    const child = { path: 'x', load: never, lazyComponent: never }
    create({
      routes: { a: { path: '/', load: never, lazyComponent: never, children: { child } } },
      url: '/x',
    })
    await settle()
    expect(never).toHaveBeenCalledTimes(4)
  })

  test('is aborted by a newer navigation, and what it then throws is ignored', async () => {
    const inner = ({ signal }) =>
      new Promise((_, reject) => (signal.onabort = () => reject(signal.reason)))
    const { router, errors } = await nested({ inner })
    const outcome = router.pushPath('/u/1/2')
    await settle()
    await router.push('b')
    await settle()
    expect([(await outcome).status, errors, router.current.error]).toEqual(['superseded', [], null])
  })

  test.each([
    ['redirects', () => ({ redirect: { name: 'b' } }), 'done'],
    ['throws', () => Promise.reject('boom'), 'failed'],
  ])('that %s aborts the loads below it', async (_, outer, status) => {
    const { first, inner } = await nested({ url: '/u/1/2', outer, inner: () => deferred().promise })
    expect([first.status, inner.mock.calls[0][0].signal.aborted]).toEqual([status, true])
  })

  test("that throws keeps the parent's data, and alone runs again on the next try", async () => {
    const { router, first, inner, counts } = await nested({
      url: '/u/1/2',
      inner: () => {
        throw 'boom'
      },
    })
    expect(first).toMatchObject({ status: 'failed', error: 'boom' })
    expect(first.location.matched.map(({ data }) => data)).toEqual(['outer', undefined])
    inner.mockReturnValue({ data: 'mended' })
    expect((await router.pushPath('/u/1/2')).location.data).toBe('mended')
    expect(counts()).toEqual([1, 2])
  })

  test('that returns its data bare is told how to return it', async () => {
    const { first } = await nested({ url: '/u/1', outer: () => ({ nick: 'ann' }) })
    expect(first.error).toEqual(routerError('invalid-answer', /"user".*\{ data \}/))
  })
})

describe('hold', () => {
  test('keeps the router loading until every hold is released', async () => {
    const { router } = await start({ routes: plain() })
    const [first, second] = [router.hold(), router.hold()]
    first()
    first()
    expect(router.current.isLoading).toBe(true)
    second()
    expect(router.current.isLoading).toBe(false)
  })

  test('ends when the user moves on, and its release then spares a later hold', async () => {
    const { router } = await start({ routes: plain('a') })
    const release = router.hold()
    await router.push('a')
    expect(router.current.isLoading).toBe(false)
    router.hold()
    release()
    expect(router.current.isLoading).toBe(true)
  })
})

describe('what a load gives or touches', () => {
  const visit = async (route) => {
    const { router } = await start({ routes: { ...plain('b'), a: { path: '/a', ...route } } })
    return router.push('a')
  }

  test.each([
    ['text', /bare String/],
    [[], /bare Array/],
    [new Map(), /bare Map/],
    [{ component: { default: view() } }, /default export/],
  ])('fails the navigation if it is %p', async (result, message) => {
    expect((await visit({ load: () => result })).error).toEqual(
      routerError('invalid-answer', message),
    )
  })

  test.each([null, 1, true, { context: null }])('may be %p', async (result) => {
    expect((await visit({ load: () => result })).status).toBe('done')
  })

  test.each([
    ['fails', () => Promise.reject(new Error('Gone'))],
    ['never comes', () => deferred().promise],
  ])('redirects even if the code %s', async (_, lazyComponent) => {
    const outcome = await visit({
      lazyComponent,
      load: async () => (await settle(), { redirect: '/b' }),
    })
    expect(outcome).toMatchObject({ status: 'done', location: { name: 'b' } })
  })

  test('is a URL of its own', async () => {
    const { location } = await visit({ load: ({ url }) => url.searchParams.set('key', 'secret') })
    expect(location.url.search).toBe('')
  })
})

test('a destroyed router is not loading, though a hold is open', async () => {
  const { router } = await start({ routes: plain() })
  router.hold()
  router.destroy()
  expect(router.current.isLoading).toBe(false)
})
