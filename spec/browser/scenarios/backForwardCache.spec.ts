import { expect, test } from '../support/scenario.js'
import { scenario, type Tab } from './Tab.js'

test.use({ backForwardCache: true })

const withAnotherPage = {
  middleware: () => (request, response, next) =>
    request.url === '/elsewhere'
      ? response.setHeader('content-type', 'text/html').end('<link rel="icon" href="data:,">Away')
      : next(),
}

async function leaveAndReturn(tab: Tab) {
  await tab.run(() => {
    addEventListener('pageshow', (event) => (window.wasCached = event.persisted))
    document.querySelector('nav').insertAdjacentHTML('beforeend', '<a href="/elsewhere">Away</a>')
  })
  await tab.driver.click('[href="/elsewhere"]')
  await tab.expect(() => location.pathname + document.readyState).toBe('/elsewherecomplete')
  await tab.driver.back()
  await tab.expect(() => window.wasCached).toBe(true)
}

scenario(
  'a page that returns from the cache is not stuck loading, and carries on',
  async (tab) => {
    await tab.open('/')
    await tab.push('/a', { state: 'kept' })
    await tab.scrollTo(900)
    await tab.run(() => {
      window.listened = []
      const add = window.addEventListener
      window.addEventListener = (type, ...rest) => listened.push(type) && add(type, ...rest)
      router.addBeforeLeaveHook(() => !window.mustStay, { isDirty: () => false })
      gates.close('slow')
      void router.push('slow')
    })
    await leaveAndReturn(tab)
    await tab.expectAt('/a', 'A')
    await tab.expectScroll(900)
    expect(await tab.run(() => listened)).not.toContain('beforeunload')

    await tab.push('/b')
    await tab.run(() => {
      window.mustStay = true
      router.on('loading', ({ name }) => (window.tried = name))
    })
    await tab.go(-2)
    await tab.expect(() => window.tried).toBe('home')
    await tab.expectAt('/b', 'B')
    await tab.run(() => (window.mustStay = false))
    await tab.go(-1)
    await tab.expectAt('/a', 'A')
    await tab.expectScroll(900)
    expect(await tab.run(() => router.current.location.state)).toBe('kept')
  },
  withAnotherPage,
)
