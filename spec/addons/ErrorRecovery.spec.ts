import { jest } from '@jest/globals'
import { ErrorRecovery } from 'svelte-switchyard'
import { mistake, record, routerAt, silence, sleep, View } from './support.js'

const failure = new Error('Broken')
const fail = () => Promise.reject(failure)
let printed, recovery

beforeEach(() => (printed = silence('error')))
afterEach(() => {
  recovery?.destroy()
  jest.restoreAllMocks()
})

async function start(url, options, more = {}) {
  const routes = {
    home: { path: '/', component: View },
    list: { path: '/list', component: View },
    badLoad: { path: '/bad-load', component: View, load: fail },
    badGuard: { path: '/bad-guard', component: View, guard: fail },
    ...more,
  }
  const app = routerAt(url, { routes })
  recovery = new ErrorRecovery(app.router, options)
  await sleep()
  return app
}

const throwInWindow = (error, message) => dispatchEvent(new ErrorEvent('error', { error, message }))
const rejectInWindow = (reason) =>
  dispatchEvent(Object.assign(new Event('unhandledrejection'), { reason }))

test('its value is the last error until it is cleared, and the page stays', async () => {
  const { router, history } = await start('/list')
  const seen = record(recovery)
  await router.push('badLoad')
  await sleep()
  recovery.clear()
  expect([seen, history.url]).toEqual([[null, failure, null], '/bad-load'])
})

test('onError hears where each error came from, and where the user was going', async () => {
  const heard = []
  const onError = (error, { source, location }) =>
    heard.push([error.message, source, location.name])
  const { router } = await start('/list', { onError })
  await router.push('badGuard')
  await sleep()
  throwInWindow(new Error('Thrown'))
  throwInWindow(null, 'Script error.')
  rejectInWindow(404)
  rejectInWindow(Object.create(null))
  expect(heard).toEqual([
    ['Broken', 'router', 'badGuard'],
    ['Thrown', 'window', 'list'],
    ['Script error.', 'window', 'list'],
    ['404', 'promise', 'list'],
    ['Something went wrong.', 'promise', 'list'],
  ])
  expect(printed).not.toHaveBeenCalled()
})

test('with no onError, the router’s errors still reach the console', async () => {
  await start('/bad-load')
  expect(printed.mock.calls).toEqual([[failure]])
})

test('an error that is rethrown is handled once, and a second failure again', async () => {
  const onError = jest.fn()
  const { router } = await start('/list', { onError })
  const { error } = await router.push('badLoad')
  await sleep()
  rejectInWindow(error)
  expect(onError).toHaveBeenCalledTimes(1)
  await router.revalidate()
  await sleep()
  expect(onError).toHaveBeenCalledTimes(2)
})

test('ignore takes text, expressions and functions', async () => {
  await start('/', { ignore: ['extension', /^ad\d/g, (error) => error.name === 'AbortError'] })
  const seen = record(recovery, (error) => error?.message)
  const messages = ['An extension', 'ad1', 'ad2', 'ResizeObserver loop completed', 'Real']
  for (const message of messages) throwInWindow(new Error(message))
  rejectInWindow(new DOMException('Stopped', 'AbortError'))
  expect(seen).toEqual([undefined, 'Real'])
})

describe('navigateSafe', () => {
  const strategy = 'navigateSafe'

  test.each([
    ['replaces an entry that failed', 'badLoad'],
    ['keeps the entry of a page that works', 'badGuard'],
  ])('%s', async (_, name) => {
    const { router, history } = await start('/list', { strategy, safeRoute: { name: 'home' } })
    await router.push(name)
    await sleep()
    expect([history.url, history.length, recovery.current]).toEqual(['/', 2, failure])
    router.back()
    await sleep(10)
    expect(history.url).toBe('/list')
  })

  test.each(['/bad-load', '/bad-guard'])('rescues a first load of %s', async (url) => {
    const { history } = await start(url, { strategy })
    expect([history.url, history.length]).toEqual(['/', 1])
  })

  test.each([
    ['load', (fail) => ({ component: View, load: fail })],
    ['guard', (fail) => ({ component: View, guard: fail })],
    ['redirect', (fail) => ({ redirect: () => (fail().catch(() => {}), '/bad-load') })],
  ])('tries once for a safe route whose %s fails too', async (_, routeWith) => {
    const tried = jest.fn(fail)
    await start('/bad-load', { strategy }, { home: { path: '/', ...routeWith(tried) } })
    await sleep(20)
    expect(tried).toHaveBeenCalledTimes(1)
  })

  test('stops after maxRestarts, until restartWindow has passed', async () => {
    const { router, history } = await start('/', { strategy, maxRestarts: 2 })
    const visit = () =>
      router
        .push('badLoad')
        .then(() => sleep())
        .then(() => history.url)
    expect([await visit(), await visit(), await visit()]).toEqual(['/', '/', '/bad-load'])
    jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000)
    await router.push('list')
    expect(await visit()).toBe('/')
  })
})

test('a custom recovery is given the built-in ones, and cannot loop', async () => {
  const onRecover = jest.fn(() => router.revalidate())
  const { router, history } = await start('/list', { strategy: 'custom', onRecover })
  await router.push('badLoad')
  await sleep(20)
  expect(onRecover).toHaveBeenCalledTimes(3)
  expect(onRecover.mock.calls[0][1].navigateSafe()).toBe(true)
  await sleep()
  expect(history.url).toBe('/')
})

test.each([
  [
    'throws',
    (error) => () => {
      throw error
    },
  ],
  ['rejects', (error) => () => Promise.reject(error)],
])('a callback that %s is printed, and recovery goes on', async (_, failWith) => {
  const second = new Error('Reporting failed')
  const callback = failWith(second)
  const options = { strategy: 'navigateSafe', onError: callback, onRecover: callback }
  const { history } = await start('/bad-load', options)
  expect([history.url, recovery.current]).toEqual(['/', failure])
  expect(printed.mock.calls).toEqual([[second, failure], [second]])
})

test('reporting that causes errors of its own comes to an end', async () => {
  const onError = jest.fn(() => queueMicrotask(() => rejectInWindow(new Error('No network'))))
  await start('/bad-load', { onError })
  expect(onError).toHaveBeenCalledTimes(50)
})

test('destroy removes every listener', async () => {
  const { router } = await start('/')
  recovery.destroy()
  throwInWindow(null, 'Thrown')
  rejectInWindow(failure)
  await router.push('badLoad')
  await sleep()
  expect(recovery.current).toBe(null)
  expect(printed.mock.calls).toEqual([[failure]])
})

test.each([
  [{ strategy: 'retry' }, mistake('invalid-option', 'retry')],
  [{ strategy: 'custom' }, mistake('invalid-option', 'onRecover')],
  [{ maxRestarts: Infinity }, mistake('invalid-option', 'maxRestarts')],
  [{ restartWindow: 0 }, mistake('invalid-option', 'restartWindow')],
  [{ ignore: [undefined] }, mistake('invalid-option', 'ignore')],
  [{ ignore: null }, mistake('invalid-option', 'ignore')],
  [{ ignore: '' }, mistake('invalid-option', 'ignore')],
  [{ onError: console }, mistake('invalid-option', 'onError')],
  [{ safeRoute: 'home' }, mistake('invalid-url')],
  [{ safeRoute: { name: 'hom' } }, mistake('unknown-route')],
])('the options %j throw at once', async (options, error) => {
  await expect(start('/', options)).rejects.toEqual(error)
})
