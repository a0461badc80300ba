import { jest } from '@jest/globals'
import { render } from '@testing-library/svelte'
import { BrowserHistory, Store, Viewport } from 'svelte-switchyard'
import { createRouter, probe, settle, text } from './support.js'

beforeEach(() => history.replaceState(null, '', '/'))

/** One run of a module that makes a router. */
function version(label, { guard = () => true, ...options } = {}) {
  const load = jest.fn()
  const routes = {
    home: probe('/', `${label} home`),
    a: probe('/a', `${label} a`, { load, guard }),
  }
  return { router: createRouter(routes, '/', { history: new BrowserHistory(), ...options }), load }
}

async function draw({ router }) {
  const drawn = render(Viewport, { router })
  await settle()
  return drawn
}

const counts = (...versions) => versions.map(({ load }) => load.mock.calls.length)

test.each([
  ['by a new prop', (drawn, { router }) => drawn.rerender({ router }).then(settle)],
  ['by a remount', (drawn, next) => (drawn.unmount(), draw(next))],
  ['after a pause', (drawn, next) => (drawn.unmount(), settle().then(() => draw(next)))],
  ['with an overlap', (drawn, next) => draw(next).then(drawn.unmount).then(settle)],
])('a router whose Viewport goes to a newer one %s stops acting', async (_, handOver) => {
  const session = new Store(0)
  const guard = jest.fn(() => '/')
  const beforePush = jest.fn(() => true)
  const drawn = await draw(version('old', { guard, beforePush, revalidateOn: [session] }))
  const next = version('new')
  await handOver(drawn, next)
  await next.router.push('a')
  session.set(1)
  await settle()
  expect([location.pathname, text(), counts(next)]).toEqual(['/a', 'new a', [1]])
  expect([guard.mock.calls.length, beforePush.mock.calls.length]).toEqual([0, 1])
  expect(document.querySelectorAll('[aria-live]')).toHaveLength(1)
})

test('so does one between them that was never shown, but not an older one with no Viewport', async () => {
  const [headless, first] = [version('headless'), version('1')]
  const drawn = await draw(first)
  const [second, third] = [version('2'), version('3')]
  drawn.unmount()
  await draw(third)
  await third.router.push('a')
  await settle()
  expect(counts(headless, first, second, third)).toEqual([1, 0, 0, 1])
})

test('it catches up when it gets a Viewport again', async () => {
  const [old, next] = [version('old'), version('new')]
  const drawn = await draw(old)
  await drawn.rerender({ router: next.router })
  await settle()
  await next.router.push('a')
  await drawn.rerender({ router: old.router })
  await settle()
  expect([text(), location.pathname]).toEqual(['old a', '/a'])
})

test('two that both have Viewports go on, also when the older hides its own for a while', async () => {
  const [one, two] = [version('1'), version('2')]
  const drawn = await draw(one)
  await draw(two)
  await two.router.push('a')
  await settle()
  expect(text()).toBe('1 a 2 a')
  await two.router.push('home')
  drawn.unmount()
  await settle()
  await two.router.push('a')
  await settle()
  expect(one.router.current.location.name).toBe('a')
})

test('a router under another base path takes nothing over', async () => {
  const shell = version('shell')
  const drawn = await draw(shell)
  drawn.unmount()
  await draw(version('inner', { basePath: '/inner' }))
  new BrowserHistory().push('/a')
  await settle()
  expect(shell.router.current.location.name).toBe('a')
})
