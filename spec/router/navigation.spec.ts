import { jest } from '@jest/globals'
import { derived, get } from 'svelte/store'
import { MemoryHistory, ReadableStore, Router } from 'svelte-switchyard'
import { create, deferred, nameOf, plain, routerError, settle, start } from './support.js'

const routes = { ...plain('a', 'b', 'c'), u: { path: '/u/:id', props: { nav: 'User' } } }

describe('the first navigation', () => {
  test('starts in a microtask, after hooks that are added right away', async () => {
    const { router } = create({ routes, url: '/a' })
    expect(router.current).toMatchObject({
      isLoading: true,
      error: null,
      location: { name: '', path: '/a' },
    })
    router.addBeforePushHook('early', () => ({ name: 'b' }))
    expect(await router.ready).toMatchObject({ status: 'done', location: { name: 'b' } })
  })

  test('gives way to a push that is made right away', async () => {
    const { router } = create({ routes })
    expect((await router.push('a')).status).toBe('done')
    expect((await router.ready).location.name).toBe('a')
  })

  test('still happens if that push is refused', async () => {
    const { router } = create({
      routes,
      beforePush: ({ pendingRoute }) => pendingRoute.name !== 'a',
    })
    expect((await router.push('a')).status).toBe('cancelled')
    expect(await router.ready).toMatchObject({ status: 'done', location: { name: 'home' } })
  })
})

test('a location describes the whole place', async () => {
  const { router } = await start({ routes })
  const { status, location } = await router.push(
    'u',
    { id: 7 },
    { q: 'x' },
    { hash: 'top', state: { n: 1 } },
  )
  expect(status).toBe('done')
  expect(location).toBe(router.current.location)
  expect({ ...location, url: location.url.href }).toEqual({
    name: 'u',
    path: '/u/7',
    params: { id: '7' },
    urlQuery: { q: 'x' },
    hash: 'top',
    url: 'http://localhost/u/7?q=x#top',
    state: { n: 1 },
    props: { nav: 'User' },
    data: undefined,
    matched: [{ name: 'u', path: '/u/:id', props: { nav: 'User' } }],
    referrer: { name: 'home', path: '/', params: {}, urlQuery: {} },
  })
})

test('the router is a store that emits as a navigation starts and as it commits', async () => {
  const { router } = await start({ routes })
  const seen = []
  const { subscribe } = router
  subscribe(({ isLoading, location, pending }) =>
    seen.push([isLoading, location.name, pending?.name]),
  )
  await router.push('a')
  expect(seen).toEqual([
    [false, 'home', undefined],
    [true, 'home', 'a'],
    [false, 'a', undefined],
  ])
  expect(router).toBeInstanceOf(ReadableStore)
  expect(get(derived(router, ({ location }) => location.name))).toBe('a')
})

test('push adds an entry, replace does not, and nor does going to the current URL', async () => {
  const { router, history } = await start({ routes })
  await router.push('a')
  await router.replace('b')
  await router.pushPath('/b/')
  expect(history.length).toBe(2)
  await router.pushPath('/b?q=1')
  expect(history.length).toBe(3)
})

test('back and forward work detached, and bring back the state of each entry', async () => {
  const { router } = await start({ routes })
  const state = { list: [1] }
  await router.navigate({ name: 'a', state })
  state.list.push('later')
  await router.push('b')
  const { back, forward } = router
  back(new Event('click'))
  await settle()
  expect(router.current.location).toMatchObject({ name: 'a', state: { list: [1] } })
  forward()
  await settle()
  expect(router.current.location).toMatchObject({ name: 'b', state: undefined })
})

test('the referrer survives replace and Back', async () => {
  const { router } = await start({ routes, url: '/u/1?q=2' })
  const first = { name: 'u', path: '/u/1', params: { id: '1' }, urlQuery: { q: '2' } }
  expect(router.current.location.referrer).toBeNull()
  await router.push('a')
  expect((await router.replace('b')).location.referrer).toEqual(first)
  expect((await router.push('c')).location.referrer.name).toBe('b')
  router.back()
  await settle()
  expect(router.current.location.referrer).toEqual(first)
})

test('backOr goes back within the app, and else to its target', async () => {
  const { router, history } = await start({ routes, url: '/a' })
  await router.push('b')
  await router.backOr('/c')
  await settle()
  expect(nameOf(router)).toBe('a')
  await router.backOr('/c')
  expect([nameOf(router), history.length]).toEqual(['c', 2])
})

test('backOr stops at the first entry of the app, though the view has yet to follow', async () => {
  const history = new MemoryHistory('/before')
  history.push('/a')
  const { router } = await start({ routes, history })
  await router.push('b')
  await router.push('c')
  for (let clicks = 0; clicks < 3; clicks++) void router.backOr('/')
  await settle()
  expect(history.url).toBe('/a')
})

test('it matters which separator of a segment, or which comma of a list, is escaped', async () => {
  const { router, history } = await start({ routes: { ...routes, pair: { path: '/:a-:b' } } })
  await router.push('pair', { a: 'a-b', b: 'c' })
  await router.push('pair', { a: 'a', b: 'b-c' })
  expect([history.length, router.current.location.path]).toEqual([3, '/a-b-c'])
  await router.pushPath('/a?tags=x,y')
  await router.pushPath('/a?tags=x%2Cy')
  expect(history.length).toBe(5)
})

test('pending has the state of the latest call to a URL', async () => {
  const { router } = await start({ routes })
  for (const state of [1, 2]) void router.pushPath('/a', { state })
  expect(router.current.pending.state).toBe(2)
})

test.each([
  ['/u/ann@x.io', { name: 'u', params: { id: 'ann@x.io' } }],
  ['/u/%c3%a9', { name: 'u', params: { id: 'é' } }],
  ['/a?q=a%20b&flag', { name: 'a', urlQuery: { q: 'a b', flag: '' } }],
])('%s is the current URL under other escapes too', async (url, target) => {
  const { router, history } = await start({ routes, url })
  const { path } = router.current.location
  router.addBeforeLeaveHook(() => false)
  expect(await router.navigate(target)).toMatchObject({ status: 'done', location: { path } })
  expect(history.length).toBe(1)
})

test('an escaped slash makes another URL', async () => {
  const { router, history } = await start({ routes, url: '/u/a/b' })
  await router.push('u', { id: 'a/b' })
  expect([history.length, router.current.location.path]).toEqual([2, '/u/a%2Fb'])
})

describe('a newer navigation', () => {
  test('supersedes an older one at once, and aborts its signal', async () => {
    const { router, history } = await start({ routes })
    const slow = deferred()
    const signals = {}
    router.addBeforePushHook('slow', ({ pendingRoute: { name }, signal }) => {
      signals[name] = signal
      return name === 'b' || slow.promise
    })
    const toA = router.push('a')
    await settle()
    await router.push('b')
    expect((await toA).status).toBe('superseded')
    expect([signals.a.aborted, signals.b.aborted]).toEqual([true, false])
    slow.resolve(true)
    await settle()
    expect([nameOf(router), history.url, history.length]).toEqual(['b', '/b', 2])
  })

  test('in the same task keeps the older from reaching any hook', async () => {
    const { router } = await start({ routes })
    const hook = jest.fn(() => true)
    router.addBeforePushHook('count', hook)
    const outcomes = await Promise.all([router.push('a'), router.push('b')])
    expect(outcomes.map(({ status }) => status)).toEqual(['superseded', 'done'])
    expect(hook).toHaveBeenCalledTimes(1)
  })

  test('that overtakes a Back starts from the entry that the user saw', async () => {
    const { router, history } = await start({ routes })
    await router.push('a')
    router.addBeforePushHook(
      'stuck',
      ({ pendingRoute }) => pendingRoute.name !== 'home' || deferred().promise,
    )
    router.back()
    await settle()
    await router.push('b')
    router.back()
    await settle()
    expect([nameOf(router), history.length]).toEqual(['a', 3])
  })

  test('from a subscriber leaves the one that has just committed done', async () => {
    const { router } = await start({ routes })
    router.subscribe(
      ({ location, pending }) => location.name === 'a' && !pending && router.push('b'),
    )
    expect(await router.push('a')).toMatchObject({ status: 'done', location: { name: 'a' } })
    await settle()
    expect(router.current).toMatchObject({ isLoading: false, location: { name: 'b' } })
  })

  test('from an abort listener wins over the one that caused the abort', async () => {
    const { router } = await start({ routes })
    router.addBeforePushHook('stuck', ({ pendingRoute, signal }) => {
      if (pendingRoute.name !== 'a') return true
      signal.addEventListener('abort', () => router.push('c'))
    })
    void router.push('a')
    await settle()
    expect((await router.push('b')).status).toBe('superseded')
    await settle()
    expect(router.current).toMatchObject({ isLoading: false, location: { name: 'c' } })
  })
})

describe('events', () => {
  test('tell of each step, until their listener is removed', async () => {
    const { router } = await start({
      routes: { ...routes, no: { path: '/no', guard: () => false } },
    })
    const log = []
    const removers = ['loading', 'updated', 'denied', 'notFound'].map((event) =>
      router.on(event, ({ path }) => log.push(`${event} ${path}`)),
    )
    for (const url of ['/a', '/no', '/lost']) await router.pushPath(url)
    removers.forEach((remove) => remove())
    await router.push('b')
    expect(log).toEqual([
      ...['loading /a', 'updated /a', 'loading /no', 'denied /no'],
      ...['loading /lost', 'updated /lost', 'notFound /lost'],
    ])
  })

  test('include routeUpdated on the window', async () => {
    const { router } = await start({ routes, window })
    const listener = jest.fn()
    window.addEventListener('routeUpdated', listener, { once: true })
    const { location } = await router.push('a')
    expect(listener.mock.calls[0][0].detail).toBe(location)
    router.destroy()
  })

  test('survive a listener or a subscriber that throws', async () => {
    const { router, errors } = await start({ routes })
    const later = jest.fn()
    router.on('updated', () => {
      throw 'listener'
    })
    router.on('updated', later)
    router.subscribe(({ location }) => {
      if (location.name === 'a') throw 'subscriber'
    })
    expect((await router.push('a')).status).toBe('done')
    expect([errors, later.mock.calls.length]).toEqual([['subscriber', 'listener'], 1])
  })

  test('that do not exist cannot be listened to', () => {
    expect(() => create({ routes }).router.on('update', () => {})).toThrow(
      routerError('invalid-option', /"update".*updated/),
    )
  })

  test('leave an error that nobody listens for to the console', async () => {
    const logged = jest.spyOn(console, 'error').mockImplementation(() => {})
    const router = new Router({ routes, window: null, beforePush: () => Promise.reject('lost') })
    await router.ready
    expect(logged.mock.calls).toEqual([['lost']])
    logged.mockRestore()
  })
})

describe('destroy', () => {
  test('settles all that is pending, and stops following the history', async () => {
    const { router, history } = await start({ routes })
    await router.push('a')
    router.addBeforePushHook('stuck', () => deferred().promise)
    const pending = [router.push('b'), router.revalidate()]
    await settle()
    router.destroy()
    history.go(-1)
    expect((await Promise.all(pending)).map(({ status }) => status)).toEqual([
      'cancelled',
      'cancelled',
    ])
    expect(router.current).toMatchObject({
      isLoading: false,
      pending: null,
      location: { name: 'a' },
    })
    await expect(router.push('c')).rejects.toEqual(routerError('destroyed'))
  })

  test('before the first navigation keeps it from starting', async () => {
    const beforePush = jest.fn(() => true)
    const { router } = create({ routes, beforePush })
    router.destroy()
    expect((await router.ready).status).toBe('cancelled')
    await settle()
    expect(beforePush).not.toHaveBeenCalled()
  })
})
