import { jest } from '@jest/globals'
import { render } from '@testing-library/svelte'
import { createRawSnippet } from 'svelte'
import { HashHistory, MemoryHistory, RouteLink } from 'svelte-switchyard'
import { click, createRouter, probe, settle } from './support.js'
import Spinner from './views/Spinner.svelte'

async function draw(props, url = '/', options = {}) {
  const lazyComponent = jest.fn(async () => Spinner)
  const load = jest.fn()
  const routes = {
    home: probe('/', 'home'),
    user: probe('/u/:id', 'user', { children: { posts: probe('posts', 'posts') } }),
    lazy: { path: '/lazy', lazyComponent, load },
  }
  const history = new MemoryHistory(url)
  const router = createRouter(routes, url, { history, ...options })
  const { rerender } = render(RouteLink, { props: { router, ...props } })
  await settle()
  return { router, history, rerender, lazyComponent, load, anchor: document.querySelector('a') }
}

const ann = { to: 'user', params: { id: 'ann' } }

it('is a real link, with its children and every other attribute', async () => {
  const children = createRawSnippet(() => ({ render: () => '<b>Ann</b>' }))
  const extras = { urlQuery: { q: 'a b' }, hash: 'x', title: 'Profile', 'data-id': '7', children }
  const { anchor } = await draw({ ...ann, ...extras, state: 1, replace: true, exact: true })
  expect(anchor.querySelector('b').textContent).toBe('Ann')
  expect(
    Object.fromEntries([...anchor.attributes].map(({ name, value }) => [name, value])),
  ).toEqual({
    href: '/u/ann?q=a+b#x',
    title: 'Profile',
    'data-id': '7',
    'data-route-link': 'true',
  })
})

it.each([
  ['a base path', () => ({ basePath: '/app' }), '/app/u/ann'],
  ['hash mode', () => ({ history: new HashHistory() }), '#/u/ann'],
])('has the address for %s', async (_, options, href) => {
  const { anchor } = await draw(ann, '/app', options())
  expect(anchor.getAttribute('href')).toBe(href)
})

it('follows its props as they change', async () => {
  const { anchor, rerender, router } = await draw(ann)
  await rerender({ to: 'posts', params: { id: 'bob' } })
  expect(anchor.getAttribute('href')).toBe('/u/bob/posts')
  await click('a')
  expect(router.current.location.path).toBe('/u/bob/posts')
})

it.each([
  [false, 2],
  [true, 1],
])('navigates with its query, hash and state (replace: %s)', async (replace, length) => {
  const target = { urlQuery: { q: '1' }, hash: 'x', state: { n: 1 } }
  const { router, history } = await draw({ ...ann, ...target, replace })
  expect(await click('a')).toBe(true)
  expect(router.current.location).toMatchObject({ path: '/u/ann', ...target })
  expect(history.length).toBe(length)
})

it.each([
  ['/u/ann', {}, true],
  ['/U/ann/?q=1#x', { exact: true }, true],
  ['/u/ann/posts', {}, true],
  ['/u/ann/posts', { exact: true }, false],
  ['/u/anna', {}, false],
  ['/u/ann', { to: 'home', params: undefined }, false],
  ['/u/ann?tab=1&q=2', { urlQuery: { tab: 1 } }, true],
  ['/u/ann?tab=2', { urlQuery: { tab: 1 } }, false],
])('at %s with %j is active: %s', async (url, props, isActive) => {
  const { anchor } = await draw({ ...ann, ...props }, url)
  expect(anchor.className).toBe(isActive ? 'active' : '')
  expect(anchor.getAttribute('aria-current')).toBe(isActive ? 'page' : null)
})

it('adds its activeClass to its own classes for as long as it is active', async () => {
  const { anchor, router } = await draw({
    ...ann,
    class: ['tab', { big: true }],
    activeClass: 'on',
  })
  await router.pushPath('/u/ann')
  expect(anchor.className).toBe('tab big on')
  await router.pushPath('/')
  expect([anchor.className, anchor.hasAttribute('aria-current')]).toEqual(['tab big', false])
})

it("has the app's own aria-current, if it is given one", async () => {
  const { anchor } = await draw({ ...ann, 'aria-current': 'step' }, '/u/ann')
  expect(anchor.getAttribute('aria-current')).toBe('step')
})

it('calls onclick first, which can prevent the navigation', async () => {
  const onclick = jest.fn().mockImplementationOnce((event) => event.preventDefault())
  const { router } = await draw({ ...ann, onclick })
  await click('a')
  expect(router.current.location.name).toBe('home')
  await click('a')
  expect([router.current.location.name, onclick.mock.calls.length]).toEqual(['user', 2])
})

it.each([
  ...['ctrlKey', 'metaKey', 'shiftKey', 'altKey'].map((key) => [{}, { [key]: true }, false]),
  [{}, { button: 1 }, false],
  [{ target: '_blank' }, {}, false],
  [{ download: '' }, {}, false],
  [{ rel: 'nofollow external' }, {}, false],
  [{ 'data-reload': '' }, {}, false],
  [{ target: '_SELF' }, {}, true],
])('with %j, a click with %j is taken: %s', async (attributes, init, isTaken) => {
  const { router } = await draw({ ...ann, ...attributes })
  expect(await click('a', init)).toBe(isTaken)
  expect(router.current.location.name).toBe(isTaken ? 'user' : 'home')
})

it("leaves a click to the browser under a <base>'s target", async () => {
  await draw(ann)
  document.head.innerHTML = '<base target="_blank">'
  expect(await click('a')).toBe(false)
  document.head.innerHTML = ''
})

describe('preload', () => {
  afterEach(() => delete globalThis.IntersectionObserver)

  it.each(['pointerenter', 'focus'])('fetches code, never data, on %s', async (type) => {
    const { anchor, lazyComponent, load } = await draw({ to: 'lazy', preload: 'intent' })
    expect(lazyComponent).not.toHaveBeenCalled()
    for (let times = 0; times < 2; times++) anchor.dispatchEvent(new Event(type))
    await settle()
    expect(lazyComponent).toHaveBeenCalledTimes(1)
    expect(load).not.toHaveBeenCalled()
  })

  it('does nothing unless it is asked for', async () => {
    const { anchor, lazyComponent } = await draw({ to: 'lazy' })
    anchor.dispatchEvent(new Event('pointerenter'))
    await settle()
    expect(lazyComponent).not.toHaveBeenCalled()
  })

  it('fetches code once the link is visible, and then stops watching', async () => {
    const observer = { observe: jest.fn(), disconnect: jest.fn() }
    globalThis.IntersectionObserver = jest.fn(() => observer)
    const { lazyComponent } = await draw({ to: 'lazy', preload: 'visible' })
    const [[report]] = IntersectionObserver.mock.calls
    report([{ isIntersecting: false }])
    expect(lazyComponent).not.toHaveBeenCalled()
    report([{ isIntersecting: true }])
    expect(lazyComponent).toHaveBeenCalledTimes(1)
    expect(observer.disconnect).toHaveBeenCalled()
  })
})

describe('preloadData', () => {
  afterEach(() => {
    jest.useRealTimers()
    delete navigator.connection
    delete globalThis.IntersectionObserver
  })

  /** Plays events, and pauses given in milliseconds. Then lets a second go by. */
  async function play(steps, props = { preload: 'intent' }) {
    const { anchor, load, lazyComponent } = await draw({ to: 'lazy', preloadData: true, ...props })
    jest.useFakeTimers()
    for (const step of [...steps, 1000]) {
      if (typeof step === 'number') await jest.advanceTimersByTimeAsync(step)
      else anchor.dispatchEvent(new MouseEvent(step, { cancelable: true }))
    }
    return { code: lazyComponent.mock.calls.length, data: load.mock.calls.length }
  }

  it.each([
    [['pointerenter', 'mouseenter', 100, 'pointerleave'], 1],
    [['focus', 100, 'blur'], 1],
    [['touchstart', 100], 1],
    [['pointerenter', 50, 'pointerleave', 'pointerenter', 50, 'pointerleave'], 0],
    [['focus', 30, 'blur'], 0],
    [['touchstart', 30, 'touchmove'], 0],
    [['pointerenter', 30, 'click'], 1],
    [['pointerenter', 200, 'focus', 200, 'click'], 1],
  ])('after %j, the code is fetched and the load has run %i times', async (steps, data) => {
    expect(await play(steps)).toEqual({ code: 1, data })
  })

  it('needs no preload beside it', async () => {
    expect(await play(['pointerenter'], {})).toEqual({ code: 1, data: 1 })
  })

  it('fetches no data in a browser that asks to save data', async () => {
    navigator.connection = { saveData: true }
    expect(await play(['pointerenter'])).toEqual({ code: 1, data: 0 })
  })

  it('fetches data once the link is visible, if that is when it preloads', async () => {
    globalThis.IntersectionObserver = jest.fn((report) => ({
      observe: () => setTimeout(report, 0, [{ isIntersecting: true }]),
      disconnect() {},
    }))
    const { load } = await draw({ to: 'lazy', preload: 'visible', preloadData: true })
    await settle()
    expect(load).toHaveBeenCalledTimes(1)
  })
})

it('has the current value of a sticky param in its address', async () => {
  const routes = { page: probe('/:locale/page', 'page'), about: probe('/:locale/about', 'about') }
  const router = createRouter(routes, '/en/page', { stickyParams: ['locale'] })
  render(RouteLink, { props: { router, to: 'about' } })
  await settle()
  const href = () => document.querySelector('a').getAttribute('href')
  expect(href()).toBe('/en/about')
  await router.pushPath('/fr/page')
  expect(href()).toBe('/fr/about')
})

it('is followed though a child stops the click, but not for a checkbox in it', async () => {
  const onclick = jest.fn()
  const html = '<span><input type="checkbox"><b>Ann</b></span>'
  const children = createRawSnippet(() => ({ render: () => html }))
  const { router } = await draw({ ...ann, onclick, children })
  expect([await click('input'), onclick.mock.calls.length]).toEqual([false, 1])
  document.querySelector('b').addEventListener('click', (event) => event.stopPropagation())
  expect([await click('b'), onclick.mock.calls.length]).toEqual([true, 1])
  expect(router.current.location.name).toBe('user')
})

it.each([
  ['no-router', { router: undefined, to: 'home' }],
  ['unknown-route', { to: 'nowhere' }],
  ['missing-param', { to: 'user' }],
])('throws %s for %j', async (code, props) => {
  await expect(draw(props)).rejects.toMatchObject({ code })
})

it('is followed though an ancestor stops the click from bubbling', async () => {
  const { router, anchor } = await draw(ann)
  const menu = anchor.parentElement.appendChild(document.createElement('div'))
  menu.append(anchor)
  menu.addEventListener('click', (event) => event.stopPropagation())
  expect(await click('a')).toBe(true)
  expect(router.current.location.name).toBe('user')
  menu.replaceWith(anchor)
})
