import { jest } from '@jest/globals'
import { writable } from 'svelte/store'
import { Store } from 'svelte-switchyard'
import { create, deferred, nameOf, plain, routerError, settle, start, view } from './support.js'

describe('a guard', () => {
  test('runs after the hooks, parent first, and before any load', async () => {
    const log = []
    const note = (name) => async () => log.push(name) > 0
    const child = { path: 'x', guard: note('child'), load: () => void log.push('load') }
    await start({
      routes: { a: { path: '/', guard: [note('first'), note('second')], children: { child } } },
      beforePush: note('hook'),
      url: '/x',
    })
    expect(log).toEqual(['hook', 'first', 'second', 'child', 'load'])
  })

  test.each([false, undefined, null, 1, {}])('that answers %p refuses', async (answer) => {
    const { router } = await start({
      routes: { ...plain(), a: { path: '/a', guard: () => answer } },
    })
    expect((await router.push('a')).status).toBe('cancelled')
  })

  test('that redirects to its own route does not thereby allow it', async () => {
    const { first } = await start({ routes: { home: { path: '/', guard: () => '/' } } })
    expect(first).toMatchObject({ status: 'failed', location: { name: '' } })
  })

  test.each([
    ...['/admin/logs', '/ADMIN/Logs/', '//admin//logs', '/%61dmin/logs', '/x/../admin/logs'],
    ...['/admin\\logs', '/admin/%2e/logs', '/admin/l', '/old', '/matches/nothing', '/loader'],
  ])('keeps code and data from loading at %s', async (url) => {
    const fetch = jest.fn(view)
    const logs = {
      path: ['logs', 'l'],
      load: fetch,
      lazyComponent: { component: fetch, loading: view() },
    }
    const { router } = await start({
      routes: {
        admin: { path: '/admin', guard: () => false, load: fetch, children: { logs } },
        old: { path: '/old', redirect: { name: 'logs' } },
        loader: { path: '/loader', load: () => ({ redirect: { name: 'logs' } }) },
      },
      fallback: { name: 'logs' },
      url,
    })
    expect(router.current).toMatchObject({ location: { name: '' }, error: routerError('denied') })
    expect(fetch).not.toHaveBeenCalled()
  })
})

describe('revalidation', () => {
  async function signedIn(whenOut = false) {
    const user = writable('ann')
    let current
    user.subscribe((value) => (current = value))
    const guard = jest.fn(async () => !!current || whenOut)
    const load = jest.fn(() => ({ data: current }))
    const routes = { ...plain('login', 'b'), desk: { path: '/desk', guard, load } }
    return { ...(await start({ routes, url: '/desk', revalidateOn: [user] })), user, guard, load }
  }

  test('runs guards and loads again, and adds no entry', async () => {
    const { router, history, guard, load } = await signedIn()
    expect((await router.revalidate()).status).toBe('done')
    expect([guard.mock.calls.length, load.mock.calls.length, history.length]).toEqual([2, 2, 1])
  })

  test('takes the view and its data away on a no, and brings them back on a yes', async () => {
    const { router, history, user } = await signedIn()
    user.set(null)
    await settle()
    expect(router.current).toMatchObject({
      error: routerError('denied'),
      location: { data: undefined },
    })
    user.set('bob')
    await settle()
    expect(router.current).toMatchObject({ error: null, location: { name: 'desk', data: 'bob' } })
    expect(history.url).toBe('/desk')
  })

  test('takes them away when a guard throws', async () => {
    const { router, guard } = await signedIn()
    guard.mockRejectedValue('boom')
    expect(await router.revalidate()).toMatchObject({
      status: 'failed',
      location: { data: undefined },
    })
  })

  test('replaces the entry on a redirect', async () => {
    const { router, history, user } = await signedIn({ name: 'login' })
    user.set(null)
    await settle()
    expect([nameOf(router), history.url, history.length]).toEqual(['login', '/login', 1])
  })

  test('during a navigation queues once, and supersedes nothing', async () => {
    const { router } = await start({ routes: plain('a') })
    const slow = deferred()
    const hook = jest.fn(() => slow.promise)
    router.addBeforePushHook('slow', hook)
    const outcomes = [router.push('a'), router.revalidate(), router.revalidate()]
    slow.resolve(true)
    for (const outcome of await Promise.all(outcomes)) {
      expect(outcome).toMatchObject({ status: 'done', location: { name: 'a' } })
    }
    expect(hook).toHaveBeenCalledTimes(2)
  })

  test('is not lost to a navigation that supersedes it and is then refused', async () => {
    const { router, user } = await signedIn()
    router.addBeforeLeaveHook(() => false)
    user.set(null)
    await router.push('b')
    await settle()
    expect(router.current.error).toEqual(routerError('denied'))
  })

  test('is not lost to a change of hash, which would otherwise reuse the data', async () => {
    const { router, user } = await signedIn()
    user.set('bob')
    expect((await router.pushPath('/desk#x')).location.data).toBe('bob')
  })

  test('that causes itself stops at the limit', async () => {
    const counter = new Store(0)
    const beforePush = () => (counter.update((n) => n + 1), true)
    const { router, errors } = create({ routes: plain(), revalidateOn: [counter], beforePush })
    await settle()
    expect(errors).toEqual([routerError('redirect-loop', 'revalidateOn')])
    expect([counter.get(), router.current.isLoading]).toEqual([21, false])
  })

  test('may happen any number of times when each is awaited', async () => {
    const { router } = await signedIn()
    for (let count = 0; count < 50; count++) expect((await router.revalidate()).status).toBe('done')
  })

  test('stops with destroy', async () => {
    const { router, user, guard } = await signedIn()
    router.destroy()
    user.set(null)
    await settle()
    expect(guard).toHaveBeenCalledTimes(1)
  })
})
