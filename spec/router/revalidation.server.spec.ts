import { jest } from '@jest/globals'
import { Store } from 'svelte-switchyard'
import { create, deferred, nameOf, plain, routerError, settle, start } from './support.js'

describe('a store of revalidateOn that changes while hooks are asked', () => {
  test.each([
    ['/desk', ['ann']],
    ['/old', ['ann']],
  ])('costs a first visit to %s one run of each load', async (url, expected) => {
    const session = new Store(null)
    const loaded = []
    const desk = {
      path: '/desk',
      guard: () => !!session.get(),
      load: () => void loaded.push(session.get()),
    }
    const old = { path: '/old', guard: () => '/desk' }
    const { router } = create({ routes: { desk, old }, url, revalidateOn: [session] })
    const restored = settle().then(() => session.set('ann'))
    router.addBeforePushHook('session', () => restored.then(() => true))
    expect((await router.ready).status).toBe('done')
    await settle()
    expect(loaded).toEqual(expected)
  })

  test('has a guard that said yes before it asked again, ahead of any load', async () => {
    const session = new Store('ann')
    const load = jest.fn()
    const guard = [() => !!session.get(), () => (session.set(null), true)]
    const { router } = await start({
      routes: { ...plain(), desk: { path: '/desk', guard, load } },
      revalidateOn: [session],
    })
    expect((await router.push('desk')).status).toBe('cancelled')
    expect(load).not.toHaveBeenCalled()
  })

  test('also renews the data of a layout that stays', async () => {
    const session = new Store('ann')
    const children = { a: { path: 'a' }, b: { path: 'b', guard: () => (session.set('bob'), true) } }
    const shell = { path: '', load: () => ({ data: session.get() }), children }
    const { router } = await start({ routes: { shell }, url: '/a', revalidateOn: [session] })
    expect((await router.push('b')).location.data).toBe('bob')
  })
})

describe.each([
  ['a link', (router) => void router.push('b'), 'b'],
  ['Back', (router) => router.back(), 'home'],
])('while a leave hook has not answered for %s', (_, leave, goal) => {
  const rest = () => settle().then(settle)

  async function asking(whenOut) {
    const session = new Store('ann')
    const desk = {
      path: '/desk',
      guard: () => !!session.get() || whenOut,
      load: () => ({ data: session.get() }),
    }
    const routes = { ...plain('b', 'login'), desk }
    const started = await start({ routes, revalidateOn: [session] })
    await started.router.push('desk')
    const answer = deferred()
    const hook = jest.fn(() => answer.promise)
    const removeHook = started.router.addBeforeLeaveHook(hook)
    return { ...started, session, answer, hook, removeHook }
  }

  test.each(['before', 'after'])('a sign-out just %s it takes the page away', async (when) => {
    const { router, history, session, answer } = await asking(false)
    if (when === 'before') session.set(null)
    leave(router)
    await rest()
    session.set(null)
    await rest()
    answer.resolve(true)
    await rest()
    expect(router.current).toMatchObject({
      isLoading: false,
      error: routerError('denied'),
      location: { name: 'desk', data: undefined },
    })
    expect(history.url).toBe('/desk')
  })

  test("a sign-out's redirect replaces the entry of the page", async () => {
    const { router, history, session, removeHook } = await asking('/login')
    leave(router)
    await rest()
    session.set(null)
    await rest()
    expect([nameOf(router), history.url, history.length]).toEqual(['login', '/login', 2])
    removeHook()
    router.back()
    await rest()
    expect(nameOf(router)).toBe('home')
  })

  test.each([true, false])('a page that may stay is renewed, and then %p counts', async (yes) => {
    const { router, history, session, answer, hook } = await asking(false)
    leave(router)
    await rest()
    session.set('bob')
    expect((await router.revalidate()).status).toBe('done')
    expect(router.current).toMatchObject({ location: { data: 'bob' }, pending: { name: goal } })
    answer.resolve(yes)
    await rest()
    expect([nameOf(router), hook.mock.calls.length]).toEqual([yes ? goal : 'desk', 1])
    expect(history.url).toBe(router.current.location.path)
  })
})
