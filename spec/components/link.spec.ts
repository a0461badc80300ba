import { jest } from '@jest/globals'
import { render } from '@testing-library/svelte'
import { BrowserHistory, HashHistory, link } from 'svelte-switchyard'
import { click, createRouter, probe, settle } from './support.js'
import Links from './views/Links.svelte'

const routes = { a: probe('/a', 'a'), any: probe('*', 'any') }
const hrefOf = (selector) => document.querySelector(selector).getAttribute('href')

describe.each([
  ['history mode', '', () => ({ history: new BrowserHistory() })],
  ['a base path', '/app', () => ({ history: new BrowserHistory(), basePath: '/app' })],
  ['hash mode', '#', () => ({ history: new HashHistory() })],
])('with %s', (_, prefix, options) => {
  async function draw(props = {}) {
    history.replaceState(null, '', `${prefix === '#' ? '/#' : prefix}/docs/intro`)
    const router = createRouter(routes, '/', options())
    const view = render(Links, { router, ...props })
    await settle()
    const at = () => router.current.location.url.href.replace(location.origin, '')
    return { router, at, ...view }
  }

  it('each link is rewritten once, however many actions cover it', async () => {
    await draw({ html: '<a id="x" href="/app/x?q=1#y">x</a>' })
    expect(['#single', '#inner', '#named', '#x', '#outside'].map(hrefOf)).toEqual([
      ...Array(3).fill(`${prefix}/a`),
      `${prefix}/app/x?q=1#y`,
      '/a',
    ])
  })

  it.each(['#single', '#inner b', '#named'])('a click on %s navigates once', async (selector) => {
    const { router, at } = await draw()
    const navigate = jest.spyOn(router, 'navigate')
    expect(await click(selector)).toBe(true)
    expect([at(), navigate.mock.calls.length]).toEqual(['/a', 1])
  })

  it('an href that changes or arrives later is rewritten and followed', async () => {
    const { rerender, at } = await draw()
    await rerender({ href: '/b', html: '<p><a id="late" href="/late">late</a></p>' })
    await settle()
    expect(['#single', '#inner', '#late'].map(hrefOf)).toEqual(
      ['/b', '/b', '/late'].map((url) => prefix + url),
    )
    await click('#late')
    expect(at()).toBe('/late')
  })

  it('an href that changes in the very task of the click is followed', async () => {
    const { at } = await draw({
      onclick: (event) => event.currentTarget.setAttribute('href', '/new'),
    })
    await click('#single')
    expect(at()).toBe('/new')
  })

  it('a link is active at or below its path, and current only on it', async () => {
    const html = `<a id="docs" href="/docs">docs</a><a id="intro" href="/docs/intro">intro</a>
      <a id="own" href="/docs/intro" class="active" aria-current="step">own</a>
      <a id="file" href="/docs/intro" download>file</a><a id="long" href="/${'x'.repeat(70_000)}">long</a>`
    const { router, rerender } = await draw({ html })
    const ids = (selector) => [...document.querySelectorAll(selector)].map(({ id }) => id)
    expect([ids('.active'), ids('[aria-current=page]')]).toEqual([
      ['docs', 'intro', 'own'],
      ['intro'],
    ])

    await router.push('a')
    expect(ids('.active')).toEqual(['own', 'inner', 'named', 'single'])
    document.querySelector('#single').className = 'wide'
    await settle()
    expect(document.querySelector('#single').className).toBe('wide active')

    await rerender({ href: '/b' })
    await settle()
    expect([ids('.active'), ids('[aria-current]')]).toEqual([
      ['own', 'named'],
      ['own', 'named'],
    ])
  })

  it('a link inside an SVG is followed', async () => {
    const { at } = await draw({ html: '<svg><a href="/map"><circle /></a></svg>' })
    await click('circle')
    expect(at()).toBe('/map')
  })

  it.each(['#single', '#inner'])("%s's own handler can prevent, but not just stop", async (id) => {
    const onclick = jest
      .fn()
      .mockImplementationOnce((event) => event.preventDefault())
      .mockImplementationOnce((event) => event.stopPropagation())
    const { at } = await draw({ onclick })
    await click(id)
    expect(at()).toBe('/docs/intro')
    await click(id)
    expect([at(), onclick.mock.calls.length]).toEqual(['/a', 2])
  })

  it.each([
    'https://other.test/a',
    '//other.test/a',
    '/\\other.test',
    'mailto:a@b.test',
    '#x',
    'http://',
  ])('%s is neither rewritten nor taken', async (href) => {
    await draw({ href })
    expect([hrefOf('#single'), await click('#single')]).toEqual([href, false])
  })

  it('a link outside, with no href, or with a modifier is not taken', async () => {
    await draw({ html: '<a id="bare">bare</a>' })
    expect(await click('#outside')).toBe(false)
    expect(await click('#bare')).toBe(false)
    expect(await click('#single', { ctrlKey: true })).toBe(false)
  })

  it('a link for the server keeps an address that the server sees', async () => {
    await draw({ html: '<a download href="/x.csv">x</a><p data-reload><a href="/out">out</a></p>' })
    const base = prefix.replace('#', '')
    expect(['[download]', 'p a'].map(hrefOf)).toEqual([`${base}/x.csv`, `${base}/out`])
    expect([await click('[download]'), await click('p a')]).toEqual([false, false])
  })

  it('an address that already has the prefix in full is followed', async () => {
    const href = prefix === '#' ? '#/a?q=1' : `${location.origin}${prefix}/a?q=1`
    const { at } = await draw({ href })
    await click('#single')
    expect(at()).toBe('/a?q=1')
  })

  if (prefix !== '#') {
    it.each([
      ['setup', '/docs/setup'],
      ['?q=1', '/docs/intro?q=1'],
    ])('the relative %s leads where the browser would go', async (href, url) => {
      const { at } = await draw({ href })
      await click('#single')
      expect(at()).toBe(url)
    })
  }

  if (prefix === '/app') {
    it('a whole URL outside the base is left to the browser', async () => {
      await draw({ href: `${location.origin}/application` })
      expect(await click('#single')).toBe(false)
    })
  }

  it('nothing is rewritten or taken once the action is gone', async () => {
    const { unmount } = await draw()
    const container = document.querySelector('#container')
    unmount()
    document.body.append(container)
    container.innerHTML = '<a href="/a">a</a>'
    await settle()
    expect([hrefOf('a'), await click('a')]).toEqual(['/a', false])
    container.remove()
  })
})

it('asks for the router outside a Viewport', () => {
  const component = (anchor) => Links(anchor, {})
  expect(() => render(component)).toThrow(expect.objectContaining({ code: 'no-router' }))
})

it('two actions with routers of their own do not undo each other over one link', async () => {
  const outer = document.body.appendChild(document.createElement('div'))
  outer.innerHTML = '<a href="/a">a</a>'
  const anchor = outer.firstChild
  const [here, elsewhere] = [createRouter(routes, '/a'), createRouter(routes, '/b')]
  await settle()

  let changes = 0
  const actions = [link(outer, here), link(anchor, elsewhere)]
  const stop = () => actions.splice(0).forEach((action) => action.destroy())
  // A fight would run in microtasks, and never let the spec end.
  new MutationObserver(() => ++changes > 50 && stop()).observe(anchor, { attributes: true })
  await settle()
  stop()
  outer.remove()
  expect([changes, anchor.className]).toEqual([0, 'active'])
})
