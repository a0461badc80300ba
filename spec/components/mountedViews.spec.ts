import { jest } from '@jest/globals'
import { render } from '@testing-library/svelte'
import { PageMeta, routerContext, Store, Viewport } from 'svelte-switchyard'
import { click, createRouter, deferred, probe, settle, show, text } from './support.js'
import LateLayout from './views/LateLayout.svelte'
import Legacy from './views/Legacy.svelte'
import Probe from './views/Probe.svelte'
import Siblings from './views/Siblings.svelte'
import Spinner from './views/Spinner.svelte'
import Titled from './views/Titled.svelte'

describe('a child whose parent has no Viewport', () => {
  let warn
  beforeEach(() => {
    warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
    jest.useFakeTimers({ advanceTimers: true, doNotFake: ['queueMicrotask', 'nextTick'] })
  })
  afterEach(() => {
    warn.mockRestore()
    jest.useRealTimers()
  })
  const wait = () => jest.advanceTimersByTimeAsync(5000)

  const children = { group: { path: 'x', children: { child: probe(':n', 'child') } } }

  it.each([[[]], [['side']]])('is named in one warning, with outlets %p', async (outlets) => {
    const { router } = await show({ top: probe('/', 'top', { children, props: { outlets } }) })
    expect(warn).not.toHaveBeenCalled()
    for (const n of [1, 2]) await router.push('child', { n })
    await wait()
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/"child".*"top".*<Viewport \/>/)]])
  })

  it.each([
    ['has one', { props: { outlets: [''] } }],
    ['has been replaced by its load', { load: () => ({ component: Spinner }) }],
    ['holds the router', { props: { onInit: ({ router }) => router.hold() } }],
    ['has thrown', { props: { onInit: () => JSON.parse('') } }],
  ])('is not suspected if the parent %s', async (_, options) => {
    await show({ top: probe('/', 'top', { children, ...options }) }, '/x/1')
    await wait()
    expect(warn).not.toHaveBeenCalled()
  })

  it.each([
    ['draws one once its own data is in', ({ data }) => data.resolve(), 'child 1'],
    ['is left before it could draw one', ({ router }) => router.push('other'), 'other'],
  ])('is not suspected if the parent %s', async (_, then, shown) => {
    const data = deferred()
    const top = { path: '/', component: LateLayout, children, props: { ready: data.promise } }
    const { router } = await show({ top, other: probe('/other', 'other') }, '/x/1')
    await then({ data, router })
    await wait()
    expect([text(), warn.mock.calls]).toEqual([shown, []])
  })
})

describe('with view transitions', () => {
  let updates
  beforeEach(() => {
    updates = []
    window.matchMedia = () => ({ matches: false })
    document.startViewTransition = (update) => (updates.push(update), { ready: Promise.resolve() })
  })
  afterEach(() => delete document.startViewTransition)

  it('sibling Viewports change in one', async () => {
    const options = { components: { side: Probe } }
    const routes = { a: probe('/', 'a', options), b: probe('/b', 'b', options) }
    const { router } = await show(routes, '/', { shell: Siblings })
    for (const [name, before, after] of [
      ['b', 'a a', 'b b'],
      ['a', 'b b', 'a a'],
    ]) {
      await router.push(name)
      expect([updates.length, text()]).toEqual([1, before])
      await updates.pop()()
      expect(text()).toBe(after)
    }
  })

  it("a leaving view's title does not land on the next page", async () => {
    const unread = new Store(1)
    const props = { unread, setTitle: (title) => meta.setTitle(title) }
    const router = createRouter({
      inbox: { path: '/', component: Titled, props },
      b: probe('/b', 'b', { title: 'B' }),
    })
    const meta = new PageMeta(router)
    render(Siblings, { router })
    await settle()
    expect(document.title).toBe('Inbox (1)')
    await router.push('b')
    unread.set(2)
    await settle()
    await updates.pop()()
    expect(document.title).toBe('B')
    meta.destroy()
  })

  it("a leaving view's leave hook is not asked again, and its layout's is", async () => {
    const asked = []
    const onInit = ({ router, props }) =>
      router.addBeforeLeaveHook(() => asked.push(props.label) > 0)
    const children = {
      a: probe('', 'a', { props: { onInit } }),
      b: probe('b', 'b'),
      c: probe('c', 'c'),
    }
    const top = probe('/', 'top', { children, props: { onInit, outlets: [''] } })
    const { router } = await show({ top }, '/', { shell: Siblings })
    await router.push('b')
    await router.push('c')
    expect([text(), asked]).toEqual(['top [a]', ['top', 'a', 'top']])
    await updates.pop()()
  })
})

describe('routerContext', () => {
  it('lets a layout be rendered alone, with working links and its child', async () => {
    const old = { path: '/old/:id', component: Legacy, children: { child: probe('x', 'child') } }
    const router = createRouter({ old }, '/old/ann')
    await router.ready
    const props = { router, params: { id: 'ann' } }
    render(Legacy, { props, context: routerContext(router) })
    await click('[data-route-link]')
    expect(text()).toBe('ANN at /old/ann/x named plain child ann')
  })

  it.each([
    ['/old/ann/x', 'ANN at /old/ann/x named plain child ann'],
    ['/old/ann', 'ANN at /old/ann named plain'],
  ])('does not show a layout that has a parent inside itself, at %s', async (url, expected) => {
    const old = { path: 'old/:id', component: Legacy, children: { child: probe('x', 'child') } }
    const shell = probe('/', 'shell', { children: { old }, props: { outlets: [''] } })
    const router = createRouter({ shell }, url)
    await router.ready
    render(Legacy, { props: { router, params: { id: 'ann' } }, context: routerContext(router) })
    await settle()
    expect(text()).toBe(expected)
  })

  it('leaves a Viewport that is given its router at the top', async () => {
    const children = { child: probe('', 'child') }
    const router = createRouter({ top: probe('/', 'top', { children, props: { outlets: [''] } }) })
    render(Viewport, { props: { router }, context: routerContext(router) })
    await settle()
    expect(text()).toBe('top [child]')
  })

  it('refuses what is no router', () => {
    expect(() => routerContext({})).toThrow(expect.objectContaining({ code: 'no-router' }))
  })
})

it('no data is preloaded for a browser that asks to save it', async () => {
  const [load, lazyComponent] = [jest.fn(), jest.fn(() => Probe)]
  const { router } = await show({
    home: probe('/', 'home'),
    a: { path: '/a', load, lazyComponent },
  })
  navigator.connection = { saveData: true }
  await router.preload('/a', { data: true })
  delete navigator.connection
  expect([lazyComponent.mock.calls.length, load.mock.calls.length]).toEqual([1, 0])
})
