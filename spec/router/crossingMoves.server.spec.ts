import { jest } from '@jest/globals'
import { MemoryHistory } from 'svelte-switchyard'
import { deferred, plain, start } from './support.js'

/** Has the user's own moves cross the router's: each of `crossings` is added to one `go`. */
class CrossedHistory extends MemoryHistory {
  crossings = []

  go(delta) {
    const net = delta + (this.crossings.shift() ?? 0)
    setTimeout(() => super.go(net), 1)
  }
}

beforeAll(() => void jest.useFakeTimers())
afterAll(() => void jest.useRealTimers())

test.each([
  ['one that cancels the way home', [-1]],
  ['a run of them', [-2, -1, -2, -1, -2]],
])('a click that overtakes a Back rewrites no entry, with %s', async (_, crossings) => {
  const history = new CrossedHistory('/')
  const { router } = await start({ routes: plain('a', 'b', 'c', 'd'), history })
  for (const name of ['a', 'b', 'c']) await router.push(name)
  const remove = router.addBeforePushHook('stuck', () => deferred().promise)
  router.back()
  await jest.advanceTimersByTimeAsync(5)
  remove()

  history.crossings = crossings
  void router.push('d')
  await jest.runAllTimersAsync()
  const urls = []
  while (urls.length < history.length) {
    urls.unshift(history.url)
    router.back()
    await jest.runAllTimersAsync()
  }
  expect(urls).toEqual(['/', '/a', '/b', '/c', '/d'])
})
