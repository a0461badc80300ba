import { jest } from '@jest/globals'
import { Router } from 'svelte-switchyard'
import { nameOf, plain, settle, start } from './support.js'

let warn
beforeEach(() => (warn = jest.spyOn(console, 'warn').mockImplementation(() => {})))
afterEach(() => warn.mockRestore())

async function warningsOfTwoRefusals(router) {
  for (const status of ['cancelled', 'cancelled'])
    expect((await router.push('a')).status).toBe(status)
  return warn.mock.calls.flat()
}

test.each([
  [undefined, [expect.stringMatching(/leave hook on \/ gave nothing.*Return true/)]],
  ['/b', [expect.stringMatching(/leave hook on \/ gave no boolean.*Return true/)]],
  [false, []],
])(
  'a leave hook that gives %p is a no, with one warning unless it means it',
  async (answer, expected) => {
    const { router } = await start({ routes: plain('a') })
    router.addBeforeLeaveHook(async () => answer)
    expect(await warningsOfTwoRefusals(router)).toEqual(expected)
  },
)

test.each([
  [{ id: 7 }, [expect.stringMatching(/route "a" gave a truthy object.*Return true/)]],
  [{ id: 7, name: 'Ann' }, [expect.stringMatching(/route "a" gave a truthy object/)]],
  [1, [expect.stringMatching(/route "a" gave a truthy number/)]],
  [null, []],
])(
  'a guard that gives %p is a no, with one warning if that is truthy',
  async (answer, expected) => {
    const guard = [() => true, async () => answer]
    const { router } = await start({ routes: { ...plain(), a: { path: '/a', guard } } })
    expect(await warningsOfTwoRefusals(router)).toEqual(expected)
  },
)

test('a guard may redirect with a whole location, and hears of a mistyped name', async () => {
  const routes = {
    ...plain('b'),
    a: { path: '/a', guard: () => ({ ...router.getRoute('/b'), path: '/b' }) },
    typo: { path: '/typo', guard: () => ({ name: 'bb', params: {} }) },
  }
  const { router } = await start({ routes })
  expect((await router.push('a')).location.name).toBe('b')
  expect((await router.push('typo')).error.code).toBe('unknown-route')
})

test('backOr gives its options to the navigation that stands in for Back', async () => {
  const { router, history } = await start({ routes: plain('a') })
  await router.backOr('/a', { state: { n: 1 }, hash: 'x' })
  expect([history.url, history.length]).toEqual(['/a#x', 1])
  expect(router.current.location.state).toEqual({ n: 1 })
})

test('detached back and forward go through their overrides', async () => {
  class Watching extends Router {
    calls = []
    back() {
      this.calls.push('back')
      super.back()
    }
    forward() {
      this.calls.push('forward')
      super.forward()
    }
  }
  const { router } = await start({ Class: Watching, routes: plain('a') })
  await router.push('a')
  for (const detached of [router.back, router.forward]) {
    detached()
    await settle()
  }
  expect([router.calls, nameOf(router)]).toEqual([['back', 'forward'], 'a'])
})
