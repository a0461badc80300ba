import { jest } from '@jest/globals'
import { create, deferred, nameOf, plain, routerError, settle, start } from './support.js'

const routes = plain('a', 'b', 'c')
const onlyFor = (name, hook) => (event) => event.pendingRoute.name !== name || hook(event)

describe('a beforePush hook', () => {
  test.each([
    ['returns true', () => true, 'done', 'a'],
    ['resolves to true', async () => true, 'done', 'a'],
    ['calls resolve', ({ resolve }) => resolve(), 'done', 'a'],
    ['calls resolve later', ({ resolve }) => setTimeout(resolve), 'done', 'a'],
    ['returns false', () => false, 'cancelled', 'home'],
    ['calls reject', ({ reject }) => reject(), 'cancelled', 'home'],
    ['returns a URL', () => '/b', 'done', 'b'],
    ['resolves to a named target', async () => ({ name: 'b' }), 'done', 'b'],
    ['calls reject with a target', ({ reject }) => reject({ name: 'b' }), 'done', 'b'],
    ['rejects and then returns true', ({ reject }) => (reject(), true), 'cancelled', 'home'],
    [
      'returns false and then resolves',
      ({ resolve }) => (queueMicrotask(resolve), false),
      'cancelled',
      'home',
    ],
    ['redirects to the URL being checked', () => ({ name: 'a' }), 'done', 'a'],
    ['redirects to an unknown route', () => ({ name: 'nope' }), 'failed', 'home'],
    ['redirects off the origin', () => '//other.test', 'failed', 'home'],
    ['passes an error to reject', ({ reject }) => reject(new Error('no')), 'failed', 'home'],
  ])('that %s', async (_, hook, status, name) => {
    const { router, history } = await start({ routes, beforePush: onlyFor('a', hook) })
    expect((await router.push('a')).status).toBe(status)
    expect(router.current).toMatchObject({ isLoading: false, pending: null, location: { name } })
    expect([history.url, history.length]).toEqual(name === 'home' ? ['/', 1] : [`/${name}`, 2])
  })

  test.each([new Error('boom'), 'text', undefined])(
    'that throws %p fails with just that',
    async (thrown) => {
      const { router, errors } = await start({
        routes,
        beforePush: onlyFor('a', () => {
          throw thrown
        }),
      })
      const { status, error } = await router.push('a')
      expect([status, router.current.isLoading, errors.length]).toEqual(['failed', false, 1])
      for (const seen of [error, errors[0], router.current.error]) expect(seen).toBe(thrown)
      await router.push('b')
      expect(router.current.error).toBeNull()
    },
  )

  test('runs for the first load, redirect targets, the fallback, Back and Forward', async () => {
    const log = []
    const { router } = await start({
      routes: { ...routes, old: { path: '/old', redirect: '/a' } },
      fallback: { name: 'c' },
      beforePush: ({ location, pendingRoute }) =>
        log.push(`${location.name}>${pendingRoute.name}`) > 0,
    })
    await router.push('old')
    await router.pushPath('/lost')
    router.back()
    await settle()
    router.forward()
    await settle()
    expect(log).toEqual(['>home', 'home>a', 'a>c', 'c>a', 'a>c'])
  })

  test('that stays silent is waited for, named after 3 s, and dropped by the next navigation', async () => {
    const { router } = await start({ routes })
    jest.useFakeTimers()
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
    router.addBeforePushHook(
      'forgetful',
      onlyFor('a', async () => {}),
    )
    const toA = router.push('a')
    await jest.advanceTimersByTimeAsync(2999)
    expect(warn).not.toHaveBeenCalled()
    await jest.advanceTimersByTimeAsync(60_000)
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/"forgetful".*\/a/)]])
    expect(router.current).toMatchObject({ isLoading: true, location: { name: 'home' } })

    const again = router.push('a')
    await jest.advanceTimersByTimeAsync(1)
    await router.push('b')
    expect([(await toA).status, (await again).status]).toEqual(['superseded', 'superseded'])
    await jest.advanceTimersByTimeAsync(1)
    expect(jest.getTimerCount()).toBe(0)
    warn.mockRestore()
    jest.useRealTimers()
  })

  test('that refuses the first load leaves no view, and says why', async () => {
    const { router, first } = await start({ routes, url: '/a', beforePush: () => false })
    expect(first.status).toBe('cancelled')
    expect(router.current).toMatchObject({
      isLoading: false,
      location: { name: '' },
      error: routerError('denied', '/a'),
    })
  })
})

describe('several hooks', () => {
  test('run in order after the global one, and stop at the first no', async () => {
    const log = []
    const hook = (name, answer) => () => (log.push(name), answer)
    const { router } = create({ routes, beforePush: hook('global', true) })
    const removeFirst = router.addBeforePushHook('first', hook('first', true))
    router.addBeforePushHook('second', hook('second', false))
    router.addBeforePushHook('third', hook('third', true))
    await router.ready
    removeFirst()
    router.removeBeforePush('second')
    await router.push('a')
    expect(log).toEqual(['global', 'first', 'second', 'global', 'third'])
  })

  test('cannot share an id, though any id is free of the global hook', () => {
    const { router } = create({ routes, beforePush: () => true })
    router.addBeforePushHook('beforePush', () => true)
    expect(() => router.addBeforePushHook('beforePush', () => true)).toThrow(
      routerError('invalid-option', 'beforePush'),
    )
  })

  test("all check a redirect's target, even one that has said yes to itself", async () => {
    const { router } = await start({ routes })
    const shown = []
    router.subscribe(({ location }) => shown.push(location.name))
    router.addBeforePushHook('to b', () => '/b')
    router.addBeforePushHook(
      'never b',
      onlyFor('b', () => false),
    )
    expect((await router.push('a')).status).toBe('cancelled')
    expect(shown).not.toContain('b')
  })
})

describe('a move through the history', () => {
  async function onC() {
    const started = await start({ routes, url: '/a' })
    await started.router.push('b')
    await started.router.push('c')
    return started
  }

  test.each([
    ['a hook', (router, no) => router.addBeforePushHook('no', no)],
    ['a leave hook', (router, no) => router.addBeforeLeaveHook(no)],
  ])('that %s refuses is put back after one question', async (_, add) => {
    const { router, history } = await onC()
    const no = jest.fn(async () => false)
    const remove = add(router, no)
    router.go(-2)
    await settle()
    expect([nameOf(router), history.url, no.mock.calls.length]).toEqual(['c', '/c', 1])
    remove()
    router.back()
    await settle()
    expect([nameOf(router), history.length]).toEqual(['b', 3])
  })

  test('that is redirected replaces the entry that it reached', async () => {
    const { router, history } = await onC()
    router.addBeforePushHook(
      'away',
      onlyFor('b', () => '/'),
    )
    router.back()
    await settle()
    expect([nameOf(router), history.url, history.length]).toEqual(['home', '/', 3])
  })

  test('made twice across a slow route ends where the history does', async () => {
    const { router, history } = await onC()
    const slow = deferred()
    router.addBeforePushHook(
      'slow',
      onlyFor('b', () => slow.promise),
    )
    router.back()
    await settle()
    router.back()
    slow.resolve(true)
    await settle()
    expect([nameOf(router), history.url]).toEqual(['a', '/a'])
  })
})

describe('a leave hook', () => {
  test('is asked once, ahead of the other hooks, however many redirects follow', async () => {
    const { router } = await start({ routes })
    const log = []
    router.addBeforePushHook(
      'push',
      ({ pendingRoute: { name } }) => (log.push(name), name === 'b' || '/b'),
    )
    router.addBeforeLeaveHook(({ from, to }) => log.push(`${from.name}>${to.name}`) > 0)
    await router.push('a')
    expect(log).toEqual(['home>a', 'a', 'b'])
  })

  test.each([false, undefined, 'yes', 1])('that answers %p keeps the user', async (answer) => {
    const { router } = await start({ routes })
    router.addBeforeLeaveHook(() => answer)
    expect((await router.push('a')).status).toBe('cancelled')
  })

  test('is skipped by a change of query or hash, and by revalidation', async () => {
    const { router } = await start({ routes })
    const hook = jest.fn(() => false)
    router.addBeforeLeaveHook(hook)
    await router.pushPath('/?q=1#x')
    router.addBeforePushHook('out', () => '/a')
    await router.revalidate()
    expect([nameOf(router), hook.mock.calls.length]).toEqual(['a', 0])
  })

  test('is asked when a change of query is redirected to another path', async () => {
    const { router } = await start({ routes })
    router.addBeforeLeaveHook(() => false)
    router.addBeforePushHook('out', () => '/a')
    expect((await router.pushPath('/?q=1')).status).toBe('cancelled')
  })

  test('that throws fails the navigation', async () => {
    const { router } = await start({ routes })
    router.addBeforeLeaveHook(() => Promise.reject('boom'))
    expect(await router.push('a')).toMatchObject({
      status: 'failed',
      error: 'boom',
      location: { name: 'home' },
    })
  })
})

test.each([true, false])('an isDirty of %p, a value, is refused', async (isDirty) => {
  const { router } = await start({ routes })
  expect(() => router.addBeforeLeaveHook(() => true, { isDirty })).toThrow(
    routerError('invalid-option', /isDirty/),
  )
})

test('revalidateOn takes an observable, and lets go of it', async () => {
  const unsubscribe = jest.fn()
  const subscribe = jest.fn(() => ({ unsubscribe }))
  const beforePush = jest.fn(() => true)
  const { router } = await start({ routes, beforePush, revalidateOn: [{ subscribe }] })
  subscribe.mock.calls[0][0]()
  await settle()
  router.destroy()
  expect([beforePush.mock.calls.length, unsubscribe.mock.calls.length]).toEqual([2, 1])
})
