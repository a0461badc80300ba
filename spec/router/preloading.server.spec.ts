import { jest } from '@jest/globals'
import { Router, Store } from 'svelte-switchyard'
import { deferred, nameOf, plain, start, view } from './support.js'

const data = { data: true }
const pass = (time = 0) => jest.advanceTimersByTimeAsync(time)

beforeEach(() => void jest.useFakeTimers())
afterEach(() => void jest.useRealTimers())

async function setUp(route = {}, options = {}) {
  let runs = 0
  const load = jest.fn(() => ({ data: ++runs }))
  const guard = jest.fn(() => true)
  const routes = {
    ...plain('b'),
    old: { path: '/old', redirect: '/u/1' },
    user: { path: '/u/:id', guard, load, ...route },
  }
  return { ...(await start({ routes, ...options })), load, guard }
}

test('a preload runs the guards and the loads, and nothing else happens', async () => {
  const beforePush = jest.fn(() => true)
  const { router, history, load, guard } = await setUp({}, { beforePush })
  const heard = jest.fn()
  for (const event of ['loading', 'updated', 'denied', 'notFound']) router.on(event, heard)
  router.addBeforeLeaveHook(heard)
  const before = router.current
  await router.preload('/old', data)
  expect(guard.mock.calls).toMatchObject([[{ isPreload: true, pendingRoute: { path: '/u/1' } }]])
  expect([load, beforePush, heard].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 0])
  expect([router.current === before, history.length]).toEqual([true, 1])
})

test('one navigation takes the result, once its own guards have passed', async () => {
  const { router, load, guard } = await setUp()
  await Promise.all([router.preload('/u/1', data), router.preload('/u/1', data)])
  guard.mockReturnValueOnce(false)
  expect((await router.pushPath('/u/1')).status).toBe('cancelled')
  expect((await router.pushPath('/U/1/#x')).location.data).toBe(1)
  expect(guard.mock.calls.map(([{ isPreload }]) => isPreload)).toEqual([true, false, false])
  await pass(6000)
  expect(load.mock.calls[0][0].signal.aborted).toBe(false)
  await router.push('home')
  expect((await router.pushPath('/u/1')).location.data).toBe(2)
})

test.each(['/u/2', '/u/1?q=1'])('a navigation to %s loads for itself', async (url) => {
  const { router } = await setUp()
  await router.preload('/u/1', data)
  expect((await router.pushPath(url)).location.data).toBe(2)
})

test('a navigation joins the loads under way, past their 5 seconds too', async () => {
  const { router, load } = await setUp()
  const answer = deferred()
  load.mockReturnValue(answer.promise)
  void router.preload('/u/1', data)
  await pass(4000)
  const arrival = router.pushPath('/u/1')
  await pass(4000)
  answer.resolve({ data: 'late' })
  expect((await arrival).location.data).toBe('late')
  expect(load.mock.calls.map(([{ signal }]) => signal.aborted)).toEqual([false])
})

test('loads that a navigation has joined are aborted with it', async () => {
  const { router, load } = await setUp()
  load.mockReturnValue(deferred().promise)
  void router.preload('/u/1', data)
  await pass()
  void router.pushPath('/u/1')
  await pass()
  await router.push('b')
  expect(load.mock.calls[0][0].signal.aborted).toBe(true)
})

test.each([
  ['is still with its guards', (preload, visit) => [preload(), visit()]],
  ['comes after the click', (preload, visit) => [visit(), preload()]],
])('a preload that %s runs no second load', async (_, act) => {
  const guard = ({ isPreload }) => !isPreload || new Promise((yes) => setTimeout(yes, 10, true))
  const { router, load } = await setUp({ guard })
  act(
    () => router.preload('/u/1', data),
    () => router.pushPath('/u/1'),
  )
  await pass(20)
  expect([nameOf(router), load.mock.calls.length]).toEqual(['user', 1])
})

test.each([
  ['5 seconds', () => pass(5001)],
  ['5 seconds of sleep', () => jest.setSystemTime(Date.now() + 5001)],
  ['a revalidation', (router) => router.revalidate()],
  ['a change in a store of revalidateOn', (_, session) => session.set('bob')],
])('a preload is dropped after %s', async (_, act) => {
  const session = new Store('ann')
  const { router, load } = await setUp({}, { revalidateOn: [session] })
  await router.preload('/u/1', data)
  await act(router, session)
  expect((await router.pushPath('/u/1')).location.data).toBe(2)
  expect(load.mock.calls[0][0].signal.aborted).toBe(true)
})

test.each([
  ['refuses', () => false],
  ['redirects', () => '/u/2'],
  ['throws', () => Promise.reject('boom')],
])('a guard that %s ends a preload in silence', async (_, guard) => {
  const { router, load, errors } = await setUp({ guard })
  await router.preload('/u/1', data)
  expect([load.mock.calls, errors, nameOf(router)]).toEqual([[], [], 'home'])
})

test('an override of authorize keeps data from being preloaded', async () => {
  class Closed extends Router {
    authorize = ({ pendingRoute }) => pendingRoute.name === 'home'
  }
  const { router, load } = await setUp({}, { Class: Closed })
  await router.preload('/u/1', data)
  expect(load).not.toHaveBeenCalled()
})

test.each([
  ['throws', () => Promise.reject('boom')],
  ['gives bare data', () => ({ nick: 'ann' })],
])('a load that %s is silent, and runs again for the visit', async (_, fail) => {
  const { router, load, errors } = await setUp()
  load.mockImplementationOnce(fail)
  await router.preload('/u/1', data)
  expect([errors, router.current.error]).toEqual([[], null])
  expect((await router.pushPath('/u/1')).status).toBe('done')
})

test("a child's failure is not reused while its parent is still loading", async () => {
  const parent = deferred()
  const load = jest.fn(() => ({ data: 'second' })).mockRejectedValueOnce('boom')
  const children = { tab: { path: 'tab', load } }
  const { router } = await setUp({ load: () => parent.promise, children })
  void router.preload('/u/1/tab', data)
  await pass()
  const arrival = router.pushPath('/u/1/tab')
  await pass()
  parent.resolve()
  expect((await arrival).location.data).toBe('second')
})

test('the redirect of a load is followed only by the visit', async () => {
  const { router, load } = await setUp()
  load.mockReturnValue({ redirect: '/b' })
  await router.preload('/u/1', data)
  expect(nameOf(router)).toBe('home')
  await router.pushPath('/u/1')
  expect([nameOf(router), load.mock.calls.length]).toEqual(['b', 1])
})

test('a layout that is on screen does not load again', async () => {
  const tab = jest.fn()
  const { router, load } = await setUp(
    { children: { tab: { path: 'tab', load: tab } } },
    { url: '/u/1' },
  )
  await router.preload('/u/1/tab', data)
  await router.pushPath('/u/1/tab')
  expect([load.mock.calls.length, tab.mock.calls.length]).toEqual([1, 1])
})

test('a preload of the page on screen does not stand in for one after it has been left', async () => {
  const { router, load } = await setUp({}, { url: '/u/1' })
  await router.preload('/u/1', data)
  await router.push('b')
  await router.preload('/u/1', data)
  expect(load).toHaveBeenCalledTimes(2)
})

test('a route that has been preloaded skips its loading view', async () => {
  const { router } = await setUp({ lazyComponent: { component: view, loading: view() } })
  const committed = []
  router.on('updated', (location) => committed.push(location.data))
  await router.preload('/u/1', data)
  await router.pushPath('/u/1')
  expect(committed).toEqual([1])
})

test('destroy aborts a preload, and leaves no timer', async () => {
  const { router, load } = await setUp()
  await router.preload('/u/1', data)
  router.destroy()
  await router.preload('/u/2', data)
  expect(load.mock.calls.map(([{ signal }]) => signal.aborted)).toEqual([true])
  expect(jest.getTimerCount()).toBe(0)
})

test('a redirect that throws is silent too, and waits for the visit', async () => {
  const { router, errors } = await setUp({ redirect: () => JSON.parse('') })
  await router.preload('/u/1', data)
  expect(errors).toEqual([])
  expect((await router.pushPath('/u/1')).status).toBe('failed')
})
