import { jest } from '@jest/globals'
import { BrowserHistory, HashHistory, LocationStore, MemoryHistory } from 'svelte-switchyard/core'

it.each([
  [undefined, 'http://localhost', '/'],
  ['/a b?q=é', 'http://localhost', '/a%20b?q=%C3%A9'],
  ['//other.test/x', 'http://localhost', '//other.test/x'],
  ['/\\other.test', 'http://localhost', '//other.test'],
  ['https://shop.test:8443/a?q=1#x', 'https://shop.test:8443', '/a?q=1#x'],
  [new URL('https://shop.test/a'), 'https://shop.test', '/a'],
])('a MemoryHistory that starts at %s is on %s, at %s', (start, origin, url) => {
  expect(new MemoryHistory(start)).toMatchObject({ origin, url })
})

it('a start that is no URL is refused with a clear error', () => {
  expect(() => new MemoryHistory('http://')).toThrow(
    expect.objectContaining({ code: 'invalid-url', message: expect.stringContaining('http://') }),
  )
})

it('a move past either end, or by nothing, does nothing', () => {
  const history = new MemoryHistory()
  const listener = jest.fn()
  history.push('/a')
  history.listen(listener)
  for (const delta of [1, -2, 0, NaN]) history.go(delta)
  expect(history.url).toBe('/a')
  expect(listener).not.toHaveBeenCalled()
})

it('one function can listen twice, and each remover ends one', () => {
  const history = new MemoryHistory()
  const listener = jest.fn()
  const stop = history.listen(listener)
  history.listen(listener)
  stop()
  history.push('/a')
  expect(listener).toHaveBeenCalledTimes(1)
})

it.each([BrowserHistory, HashHistory])('with no window, %p points to MemoryHistory', (Kind) => {
  expect(() => new Kind()).toThrow(/Use a MemoryHistory/)
})

it('with no window, each LocationStore has a history of its own', () => {
  const [one, other] = [new LocationStore(), new LocationStore()]
  one.goto('/a')
  expect([one.current.pathname, other.current.pathname]).toEqual(['/a', '/'])
})
