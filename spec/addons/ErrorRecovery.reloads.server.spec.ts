import { jest } from '@jest/globals'
import { ErrorRecovery } from 'svelte-switchyard'
import { routerAt, sleep, View } from './support.js'

const missing = new Error('Unable to preload CSS for /assets/a.css')
const realNavigator = Object.getOwnPropertyDescriptor(globalThis, 'navigator')
let stored

beforeEach(() => (stored = null))
afterEach(() => {
  for (const name of ['window', 'location', 'navigator']) delete globalThis[name]
  if (realNavigator) Object.defineProperty(globalThis, 'navigator', realNavigator)
})

/** One life of a page, in which these errors are thrown. Gives how often it asked to reload. */
async function reloadsFor(errors, { onLine = true, lazyComponent = () => View, ...options } = {}) {
  const { router } = routerAt('/', { routes: { home: { path: '/', lazyComponent } } })
  const sessionStorage = { getItem: () => stored, setItem: (_, text) => (stored = text) }
  globalThis.window = Object.assign(new EventTarget(), { sessionStorage })
  globalThis.location = Object.assign(new URL('https://app.test/'), { reload: jest.fn() })
  Object.defineProperty(globalThis, 'navigator', { value: { onLine }, configurable: true })
  new ErrorRecovery(router, { onError() {}, ...options })
  await sleep()
  for (const error of errors) window.dispatchEvent(Object.assign(new Event('error'), { error }))
  return location.reload.mock.calls.length
}

test.each([
  [missing, 1],
  [new Error('Loading chunk 12 failed.'), 1],
  [new Error('Loading CSS chunk main failed.'), 1],
  [new Error('No report', { cause: missing }), 1],
  [new TypeError('Failed to fetch'), 0],
])('%s reloads %d times', async (error, times) => {
  expect(await reloadsFor([error])).toBe(times)
})

test('another chunk that is missing right after the reload does not reload again', async () => {
  await reloadsFor([missing])
  expect(await reloadsFor([new Error('Loading chunk 12 failed.')])).toBe(0)
})

describe('where the message names no file,', () => {
  const unnamed = new TypeError('Importing a module script failed.')
  const gone = { lazyComponent: () => Promise.reject(unnamed) }
  const anHourOn = () => jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 3_600_000)
  afterEach(() => jest.restoreAllMocks())

  test('a reload that has helped leaves one for a later deploy', async () => {
    expect([await reloadsFor([], gone), await reloadsFor([])]).toEqual([1, 0])
    expect(await reloadsFor([], gone)).toBe(0)
    anHourOn()
    expect(await reloadsFor([], gone)).toBe(1)
  })

  test('a reload that has not helped is the last', async () => {
    expect([await reloadsFor([], gone), await reloadsFor([], gone)]).toEqual([1, 0])
    anHourOn()
    expect(await reloadsFor([], gone)).toBe(0)
  })

  test('a page that opens is no sign that an import of its own now works', async () => {
    expect(await reloadsFor([unnamed])).toBe(1)
    anHourOn()
    expect(await reloadsFor([unnamed])).toBe(0)
  })
})

test('offline, a missing chunk reloads nothing', async () => {
  expect(await reloadsFor([missing], { onLine: false, strategy: 'restart' })).toBe(0)
})

test('a burst of errors spends one restart', async () => {
  const burst = () => reloadsFor(['a', 'b', 'c'], { strategy: 'restart', maxRestarts: 2 })
  expect([await burst(), await burst(), await burst()]).toEqual([1, 1, 0])
})

test.each(['{bad', '7', '[null]'])('a record of %s is started afresh', async (text) => {
  stored = text
  expect([await reloadsFor([missing]), await reloadsFor([missing])]).toEqual([1, 0])
})
