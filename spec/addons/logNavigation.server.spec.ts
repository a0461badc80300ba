import { jest } from '@jest/globals'
import { logNavigation } from 'svelte-switchyard'
import { mistake, open, sleep, View } from './support.js'

const failure = new Error('Broken')
const routes = {
  home: { path: '/', component: View },
  old: { path: '/old', redirect: '/slow' },
  slow: { path: '/slow', component: View, load: () => sleep(100) },
  locked: { path: '/locked', component: View, guard: () => false },
  broken: { path: '/broken', component: View, guard: () => Promise.reject(failure) },
}
let lines

beforeEach(() => {
  jest.useFakeTimers()
  lines = []
  for (const method of ['log', 'info', 'warn', 'error']) {
    jest
      .spyOn(console, method)
      .mockImplementation((...all) => lines.push(`${method}: ${all.join(' ')}`))
  }
})
afterEach(() => {
  jest.useRealTimers()
  jest.restoreAllMocks()
})

async function trace(urls, options) {
  const { router } = await open('/', { routes })
  const stop = logNavigation(router, options)
  for (const url of urls) {
    router.pushPath(url)
    await jest.advanceTimersByTimeAsync(1000)
  }
  return { router, stop }
}

test('each step is traced, with the time since its navigation began', async () => {
  await trace(['/old?a=1', '/locked'])
  expect(lines).toEqual([
    'log: [router] +0.0 ms start /old?a=1 (old)',
    'log: [router] +0.0 ms start /slow?a=1 (slow), in place of /old?a=1 (old)',
    'log: [router] +0.0 ms loading /slow?a=1 (slow)',
    'log: [router] +100.0 ms end at /slow?a=1 (slow)',
    'info: [router] +100.0 ms updated /slow?a=1 (slow)',
    'log: [router] +0.0 ms start /locked (locked)',
    'log: [router] +0.0 ms loading /locked (locked)',
    'log: [router] +0.0 ms end still at /slow?a=1 (slow)',
    'warn: [router] +0.0 ms denied /locked (locked)',
  ])
})

test('a level leaves out what is less', async () => {
  await trace(['/slow', '/nowhere', '/broken'], { level: 'warn' })
  expect(lines).toEqual([
    'warn: [router] +0.0 ms notFound /nowhere (no route)',
    'error: [router] +0.0 ms error Error: Broken',
  ])
})

test('categories pick steps, and errors that are not traced are still printed', async () => {
  await trace(['/slow', '/broken'], { categories: ['updated'] })
  expect(lines).toEqual(['info: [router] +100.0 ms updated /slow (slow)', 'error: Error: Broken'])
})

test('its remover ends the trace', async () => {
  const { router, stop } = await trace([])
  stop()
  await router.push('locked')
  expect(lines).toEqual([])
})

test.each([{ level: 'loud' }, { categories: ['loud'] }])('%j is a mistake', async (options) => {
  await expect(trace([], options)).rejects.toEqual(mistake('invalid-option', 'loud'))
})
