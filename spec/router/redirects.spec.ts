import { deferred, nameOf, plain, routerError, settle, start } from './support.js'

const routes = { ...plain('a', 'lost'), user: { path: '/users/:uid{/:tab}' } }

describe('a redirect', () => {
  test.each([
    ['/users/:uid', '/users/a%2Fb?q=1#x'],
    ['/users/:uid/:tab?', '/users/a%2Fb?q=1#x'],
    ['/users/:uid?tab=all#y', '/users/a%2Fb?q=1&tab=all#y'],
    [{ name: 'user' }, '/users/a%2Fb?q=1#x'],
    [
      { name: 'user', params: { tab: 't' }, urlQuery: { q: undefined }, hash: '' },
      '/users/a%2Fb/t',
    ],
    [({ params }) => ({ name: 'user', params: { uid: params.uid.length } }), '/users/3?q=1#x'],
    [() => '/users/:me', '/users/:me?q=1#x'],
  ])('to %p carries params, query, hash and state over', async (redirect, url) => {
    const { router, history } = await start({
      routes: { ...routes, old: { path: '/people/:uid', redirect } },
    })
    const { location } = await router.pushPath('/people/a%2Fb?q=1#x', { state: 5 })
    expect([history.url, history.length, location.state]).toEqual([url, 2, 5])
  })

  test('on first load replaces the entry', async () => {
    const { history } = await start({
      routes: { ...routes, old: { path: '/old', redirect: '/a' } },
      url: '/old',
    })
    expect([history.url, history.length]).toEqual(['/a', 1])
  })

  test("on a parent leaves its children's URLs alone", async () => {
    const parent = {
      path: '/p',
      redirect: { name: 'one' },
      children: { one: { path: '1' }, two: { path: '2' } },
    }
    const { router } = await start({ routes: { parent }, url: '/p' })
    expect(nameOf(router)).toBe('one')
    expect((await router.pushPath('/p/2')).location.name).toBe('two')
  })

  test('in a circle fails, names the chain, and keeps the old view', async () => {
    const circle = { x: { path: '/x', redirect: '/y' }, y: { path: '/y', guard: () => '/x' } }
    const { router, history } = await start({ routes: { ...routes, ...circle } })
    expect(await router.push('x')).toMatchObject({
      status: 'failed',
      error: routerError('redirect-loop', '/x → /y → /x'),
    })
    expect([nameOf(router), history.url, router.current.isLoading]).toEqual(['home', '/', false])
  })

  test('may happen 20 times, but not 21', async () => {
    const count = {
      path: '/count/:n',
      guard: ({ pendingRoute: { params } }) => params.n === '0' || `/count/${params.n - 1}`,
    }
    const { router } = await start({ routes: { ...routes, count } })
    expect((await router.push('count', { n: 21 })).status).toBe('failed')
    expect((await router.push('count', { n: 20 })).status).toBe('done')
  })

  test('from a function that gives no target fails with a clear error', async () => {
    const { first } = await start({ routes: { home: { path: '/', redirect: () => {} } } })
    expect(first).toMatchObject({
      status: 'failed',
      error: routerError('invalid-url', 'undefined'),
    })
  })
})

describe('a URL that matches no route', () => {
  async function miss(options) {
    const { router, history } = await start({ routes, ...options })
    const missed = []
    router.on('notFound', ({ path }) => missed.push(path))
    const { location } = await router.pushPath('/no/such?q=1')
    return { router, missed, summary: [location.name, location.path, history.url, history.length] }
  }

  test('has no name, with no fallback', async () => {
    const { summary, missed } = await miss({})
    expect([summary, missed]).toEqual([['', '/no/such', '/no/such?q=1', 2], ['/no/such']])
  })

  test('shows the fallback under its name, and keeps the URL', async () => {
    const { summary, missed } = await miss({ fallback: { name: 'lost' } })
    expect([summary, missed]).toEqual([['lost', '/no/such', '/no/such?q=1', 2], ['/no/such']])
  })

  test("moves to the fallback's own path with replace: false, and is not left in history", async () => {
    const { summary, missed } = await miss({ fallback: { name: 'lost', replace: false } })
    expect([summary, missed]).toEqual([['lost', '/lost', '/lost', 2], ['/no/such']])
  })

  test('gives the fallback the params that it was set up with', async () => {
    const { router } = await miss({ fallback: { name: 'user', params: { uid: 0 } } })
    expect(router.current.location.params).toEqual({ uid: '0' })
  })

  test('counts as not found on a top-level *, but not on a deeper one', async () => {
    expect((await miss({ routes: { ...routes, any: { path: '*' } } })).missed).toEqual(['/no/such'])
    expect((await miss({ routes: { ...routes, any: { path: '/no/*' } } })).missed).toEqual([])
  })

  test('is reported once, and a visit to the fallback itself is not', async () => {
    const { router, missed } = await miss({ fallback: { name: 'lost' } })
    await router.revalidate()
    await router.pushPath('/no/such#x')
    await router.push('lost')
    expect(missed).toEqual(['/no/such'])
  })
})

describe('a hook that navigates by itself', () => {
  test('without end is stopped, and the old location stays', async () => {
    const { router } = await start({ routes })
    const rejections = []
    router.addBeforePushHook('always', () => {
      router.push('lost').catch((error) => rejections.push(error))
      return false
    })
    await router.push('a')
    await settle()
    expect(rejections).toEqual([routerError('redirect-loop', /\/lost/)])
    expect(router.current).toMatchObject({ isLoading: false, location: { name: 'home' } })
  })

  test('is not mistaken for a user who keeps clicking a slow link', async () => {
    const answer = deferred()
    const { router } = await start({ routes })
    router.addBeforePushHook('slow', () => answer.promise)
    const clicks = []
    for (let i = 0; i < 30; i++) {
      clicks.push(router.push('a'), router.push('a'))
      await settle()
    }
    answer.resolve(true)
    expect((await Promise.all(clicks)).at(-1).status).toBe('done')
  })
})

describe('code that navigates in answer to a navigation', () => {
  test('may be a subscriber that looks only at the location', async () => {
    const { router } = await start({ routes })
    let calls = 0
    router.subscribe(({ location }) => {
      if (location.name === 'a' && ++calls < 100) void router.replace('lost')
    })
    await router.push('a')
    await settle()
    expect([nameOf(router), calls]).toEqual(['lost', 2])
  })

  test.each([
    ['an updated listener', (router, go) => router.on('updated', go)],
    [
      'a denied listener',
      (router, go) => (router.addBeforePushHook('no', () => false), router.on('denied', go)),
    ],
    ['a hook', (router, go) => router.addBeforePushHook('go', () => (go(), false))],
  ])('is stopped if it is %s that always finds a new URL', async (_, install) => {
    const { router } = await start({ routes })
    const rejections = []
    let calls = 0
    install(router, () => {
      if (++calls < 5000) router.replace('a', {}, { calls }).catch((e) => rejections.push(e))
    })
    await router.push('a')
    await settle()
    expect(rejections).toEqual([routerError('redirect-loop', /\/a\?calls=/)])
    expect(router.current.isLoading).toBe(false)
  })

  test('is not mistaken for a script that awaits many navigations', async () => {
    const { router } = await start({ routes })
    for (let uid = 0; uid < 1100; uid++) await router.push('user', { uid })
    expect(router.current.location.params.uid).toBe('1099')
  })
})

describe('the route of a fallback', () => {
  test('shows with its index, as it does at its own URL', async () => {
    const children = {
      group: { path: '', children: { other: { path: 'other' } } },
      index: { path: '' },
    }
    const layout = { path: '/error', load: () => ({}), children }
    const { router } = await start({ routes: { layout }, fallback: { name: 'layout' }, url: '/x' })
    expect(router.current.location.matched.map(({ name }) => name)).toEqual(['layout', 'index'])
    expect(nameOf(router)).toBe('layout')
  })

  test('loads again for another missing path, and its layout does not', async () => {
    let loads = 0
    const lost = { path: '/404', load: ({ url }) => ({ data: url.pathname }) }
    const layout = { path: '', load: () => void loads++, children: { lost } }
    const { router } = await start({ routes: { layout }, fallback: { name: 'lost' }, url: '/x' })
    expect([(await router.pushPath('/y')).location.data, loads]).toEqual(['/y', 1])
  })

  test('gives way to an added route, also after it has failed to load', async () => {
    const lost = { path: '/404', load: () => Promise.reject(new Error('gone')) }
    const { router } = await start({ routes: { lost }, fallback: { name: 'lost' }, url: '/x' })
    router.addRoutes({ x: { path: '/x' } })
    await settle()
    expect(nameOf(router)).toBe('x')
  })
})
