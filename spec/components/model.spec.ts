import { jest } from '@jest/globals'
import { cleanup, render } from '@testing-library/svelte'
import fc from 'fast-check'
import { formatUrl, KeepAlive, Router, Store } from 'svelte-switchyard'
import { actorFor, conductsWith, OpenHistory } from '../router/unruly.js'
import Level from './views/Level.svelte'
import Spinner from './views/Spinner.svelte'
import WithDialog from './views/WithDialog.svelte'

const RUNS = Number(process.env.RUNS ?? 40)
const STEPS = 48

const url = fc.constantFrom(
  ...'/ /list /list?q=1 /list/1 /list/2 /u/1 /u/1/2 /u/2/2 /spin/1 /spin/2 /old /vault'.split(' '),
)
const step = fc.record({
  act: fc.oneof(
    fc.tuple(fc.constant('visit'), url),
    fc.tuple(fc.constant('visit'), url, fc.constant({ modal: true })),
    fc.tuple(fc.constant('visit'), url, fc.record({ modal: fc.boolean(), replace: fc.boolean() })),
    fc.constantFrom(['escape'], ['escape'], ['revalidate'], ['switchUser']),
    fc.tuple(fc.constant('go'), fc.constantFrom(-3, -2, -1, -1, -1, 1, 1, 2)),
  ),
  pause: fc.constantFrom(0, 1, 5, Infinity, Infinity, Infinity),
})

const levelsIn = (selector) =>
  [...document.querySelectorAll(`${selector} [data-level]`)]
    .filter((element) => !element.closest('[inert]'))
    .map((element) => JSON.parse(element.dataset.level))

function build(conducts, isLagging) {
  const behave = actorFor(conducts)
  const user = new Store(0)
  /** The number of revalidations so far, and by URL what it was when the guard last said yes. */
  const asked = { revalidations: 0 }
  const lastYes = new Map()
  /** The URLs that have had a yes which no commit has used yet. */
  const unusedYeses = new Set()
  const faults = []

  async function guard({ pendingRoute, signal }) {
    const { revalidations } = asked
    const answer = pendingRoute.name !== 'vault' && (await behave(true, false, (target) => target))
    const key = formatUrl(pendingRoute.url)
    if (answer === true) lastYes.set(key, Math.max(revalidations, lastYes.get(key) ?? 0))
    if (answer === true && !signal.aborted) unusedYeses.add(key)
    return answer
  }
  function load() {
    const result = { data: { ...asked } }
    return behave(result, result, (redirect) => ({ redirect }))
  }
  const mayLeave = () => behave(true, false, () => true)
  const level = (name, path, more = {}) => ({
    [name]: {
      path,
      ...(!more.lazyComponent && { component: Level }),
      load,
      props: { name, mayLeave },
      ...more,
    },
  })
  const lazily = { lazyComponent: { component: () => Level, loading: Spinner } }

  const children = {
    ...level('home', ''),
    ...level('list', 'list', { children: level('row', ':row') }),
    ...level('user', 'u/:uid', { children: level('album', ':aid') }),
    ...level('spin', 'spin/:n', lazily),
    ...level('vault', 'vault'),
    old: { path: 'old', redirect: '/u/1' },
  }
  const history = Object.assign(new OpenHistory(), { isLagging })
  const routes = level('shell', '', { guard, query: false, children })
  const router = new Router({ routes, history, revalidateOn: [user], window: null })
  new KeepAlive(router, { routes: ['list', 'album', 'spin'], max: 2 })
  router.on('error', (error) => {
    if (error.message !== 'planned' && error.code !== 'redirect-loop') faults.push(error)
  })
  router.on('loading', ({ url }) => unusedYeses.delete(formatUrl(url)))
  router.on('updated', ({ url }) => {
    if (!unusedYeses.delete(formatUrl(url))) faults.push(`showed ${url} without a yes`)
  })
  render(WithDialog, { router })

  const acts = {
    visit: (url, options) => router.pushPath(url, options),
    go: (delta) => router.go(delta),
    escape: () =>
      document
        .querySelector('dialog[open]')
        ?.dispatchEvent(new Event('cancel', { cancelable: true })),
    revalidate: () => (asked.revalidations++, router.revalidate()),
    switchUser: () => (asked.revalidations++, user.update((id) => id + 1)),
  }
  return { router, history, asked, lastYes, faults, acts }
}

/** The number of outer levels that have the same route and params in both. */
function sharedBy(a, b) {
  const ownParam = { row: 'row', user: 'uid', album: 'aid', spin: 'n' }
  const keys = ({ matched, params }) => matched.map(({ name }) => name + params[ownParam[name]])
  return keys(a).findIndex((key, depth) => key !== keys(b)[depth])
}

/** The views are those of the location's levels, with data and a yes since the last revalidation. */
function expectLevels(views, location, firstLevel, { asked, lastYes }) {
  const loaded = location.matched.filter(({ data }) => data).slice(firstLevel)
  const { params } = location
  expect(views).toEqual(loaded.map(({ name }) => ({ name, params: { ...params }, data: asked })))
  if (views.length) expect(lastYes.get(formatUrl(location.url))).toBe(asked.revalidations)
}

beforeAll(() => void jest.useFakeTimers({ doNotFake: ['queueMicrotask'] }))
afterAll(() => void jest.useRealTimers())

test('random steps through modals and kept views leave the URL, the page and the dialog in agreement', async () => {
  const seen = { modals: 0, hiddenViews: 0, modalsTakenAway: 0 }
  const steps = fc.array(step, { minLength: STEPS, maxLength: STEPS })

  async function play(steps, conducts, isLagging) {
    const app = build(conducts, isLagging)
    const { router, history, faults, acts } = app
    for (const { act, pause } of steps) {
      acts[act[0]](...act.slice(1))
      if (pause < Infinity) {
        if (pause) await jest.advanceTimersByTimeAsync(pause)
        continue
      }
      await jest.runAllTimersAsync()

      const { isLoading, pending, location, error } = router.current
      const { background } = location
      expect([isLoading, pending, faults]).toEqual([false, null, []])
      expect(formatUrl(location.url)).toBe(history.url)
      expect(document.querySelector('dialog').open).toBe(!!background)
      expectLevels(levelsIn('main'), background ?? location, 0, app)
      if (background)
        expectLevels(levelsIn('dialog'), location, sharedBy(location, background), app)
      else expect(levelsIn('dialog')).toEqual([])
      if (!error) expect(levelsIn('body').at(-1).name).toBe(router.getRoute(history.url).name)

      seen.modals += !!background
      seen.modalsTakenAway += !!background && error?.code === 'denied'
      seen.hiddenViews += !!document.querySelector('[inert]')
    }
    cleanup()
    router.destroy()
  }

  await fc.assert(fc.asyncProperty(steps, conductsWith(url), fc.boolean(), play), {
    seed: Number(process.env.SEED ?? 4),
    numRuns: RUNS,
    endOnFailure: true,
  })
  expect(seen.modals).toBeGreaterThan(100)
  expect(seen.hiddenViews).toBeGreaterThan(100)
  expect(seen.modalsTakenAway).toBeGreaterThan(0)
}, 120_000)
