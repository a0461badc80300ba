import { jest } from '@jest/globals'
import fc from 'fast-check'
import { QuerySchema, Router } from 'svelte-switchyard'
import * as v from 'valibot'
import { view } from './support.js'
import { actorFor, conductsWith, OpenHistory } from './unruly.js'

const RUNS = 250
const STEPS = 48

const url = fc.constantFrom(
  '/',
  '/a',
  '/a?q=1',
  '/a#x',
  '/u/1',
  '/u/1/2',
  '/u/2/2',
  '/spin/1',
  '/spin/2',
  '/old',
  '/vault',
  '/lost',
  '/list',
  '/list?page=2',
  '/list?page=2&utm=x',
  '/list?page=junk',
)
const paging = new QuerySchema(v.object({ page: v.optional(v.number(), 1) }))
const pageIn = ({ search }) => (search.includes('page=2') ? 2 : 1)
const pause = fc.constantFrom(0, 0, 1, 5, 20, Infinity, Infinity)
const step = fc.record({
  /** Whether a pointer rests on a link before it is clicked. */
  hovers: fc.constantFrom(false, false, true),
  act: fc.oneof(
    fc.tuple(fc.constant('pushPath'), url),
    fc.tuple(fc.constant('pushPath'), url, fc.record({ replace: fc.boolean() })),
    fc.tuple(fc.constant('preload'), url, fc.constant({ data: true })),
    fc.constantFrom(['back'], ['forward'], ['revalidate']),
    fc.tuple(fc.constant('go'), fc.integer({ min: -4, max: 4 })),
  ),
  pause,
})

function build(conducts, isLagging) {
  /** By URL, whether the last navigation to check it got a yes from the guard. */
  const allowed = new Map()
  /** The signals of the preloads that got a yes, and how many revalidations have been asked for. */
  const preloads = new WeakSet()
  const asked = { revalidations: 0 }
  const faults = []
  const inApp = ({ pathname, search, hash }) => pathname + search + hash

  const behave = actorFor(conducts)
  const decide = () => behave(true, false, (target) => target)
  async function guard({ pendingRoute, signal, isPreload }) {
    if (isPreload) {
      const answer = pendingRoute.name !== 'vault' && (await decide())
      if (answer === true) preloads.add(signal)
      return answer
    }
    allowed.set(inApp(pendingRoute.url), false)
    const answer = pendingRoute.name !== 'vault' && (await decide())
    if (!signal.aborted) allowed.set(inApp(pendingRoute.url), answer === true)
    return answer
  }
  function load({ params, query, url, signal }) {
    const isPreloaded = preloads.has(signal)
    if (!isPreloaded && !allowed.get(inApp(url))) faults.push(`loaded ${url} without a yes`)
    const result = { data: { params, query, isPreloaded, ...asked } }
    return behave(result, result, (redirect) => ({ redirect }))
  }
  const component = () => behave(view(), view(), view)

  const history = Object.assign(new OpenHistory(), { isLagging })
  const children = {
    home: { path: '' },
    a: { path: 'a', lazyComponent: component },
    user: { path: 'u/:uid', load, children: { album: { path: ':aid', load } } },
    spin: { path: 'spin/:n', load, lazyComponent: { component, loading: view() } },
    list: { path: 'list', query: paging, load },
    old: { path: 'old', redirect: '/u/1' },
    vault: { path: 'vault', load },
    missing: { path: '404' },
  }
  const router = new Router({
    routes: { all: { path: '', guard, query: false, load, children } },
    fallback: { name: 'missing' },
    beforePush: decide,
    history,
    window: null,
  })
  router.addBeforeLeaveHook(() => behave(true, false, () => true))

  const shown = { position: 0, url: '/' }
  router.on('updated', (location) => {
    if (!allowed.get(inApp(location.url))) faults.push(`committed ${location.url} without a yes`)
    Object.assign(shown, { position: history.position, url: inApp(location.url) })
  })
  router.on('error', (error) => {
    if (error.message !== 'planned' && error.code !== 'redirect-loop') faults.push(error)
  })
  return { router, history, shown, faults, asked, inApp }
}

beforeAll(() => void jest.useFakeTimers())
afterAll(() => void jest.useRealTimers())

test(`${RUNS * STEPS} random steps through unruly hooks, guards and loads always settle in agreement`, async () => {
  const statuses = new Set()
  let preloadsShown = 0
  const steps = fc.array(step, { minLength: STEPS, maxLength: STEPS })

  await fc.assert(
    fc.asyncProperty(steps, conductsWith(url), fc.boolean(), async (steps, conducts, isLagging) => {
      const { router, history, shown, faults, asked, inApp } = build(conducts, isLagging)
      let unsettled = 0
      function watch(promise) {
        unsettled++
        promise.then((outcome) => (outcome && statuses.add(outcome.status), unsettled--))
      }
      watch(router.ready)

      for (const [index, { act, pause, hovers }] of steps.entries()) {
        if (hovers && act[0] === 'pushPath') {
          watch(router.preload(act[1], { data: true }))
          await jest.advanceTimersByTimeAsync(3)
        }
        if (act[0] === 'revalidate') asked.revalidations++
        const result = router[act[0]](...act.slice(1))
        if (result) watch(result)
        if (pause < Infinity && index < STEPS - 1) {
          if (pause) await jest.advanceTimersByTimeAsync(pause)
          continue
        }
        await jest.runAllTimersAsync()

        const { isLoading, pending, location, error } = router.current
        expect({ isLoading, pending, unsettled, faults }).toEqual({
          isLoading: false,
          pending: null,
          unsettled: 0,
          faults: [],
        })
        expect({ position: history.position, url: history.url }).toEqual(shown)
        expect(inApp(location.url)).toBe(history.url)
        if (!location.name) expect(error).toBeTruthy()
        else expect(location.name).toBe(router.getRoute(history.url)?.name ?? 'missing')
        if (error) continue

        const query = location.name === 'list' ? { page: pageIn(location.url) } : undefined
        expect(location.query).toEqual(query)
        if (location.matched.at(-1).load) {
          expect([location.data.params, location.data.query]).toEqual([location.params, query])
        }
        // No data, preloaded or not, is older than the last call for a revalidation.
        for (const { data } of location.matched)
          expect(data.revalidations).toBe(asked.revalidations)
        preloadsShown += location.data.isPreloaded
      }
      router.destroy()
    }),
    { seed: Number(process.env.SEED ?? 4), numRuns: RUNS, endOnFailure: true },
  )
  expect([...statuses].sort()).toEqual(['cancelled', 'done', 'failed', 'superseded'])
  expect(preloadsShown).toBeGreaterThan(50)
}, 120_000)
