import { jest } from '@jest/globals'
import { render } from '@testing-library/svelte'
import { Viewport } from 'svelte-switchyard'
import { click, createRouter, deferred, probe, settle, show, text } from './support.js'
import EmptyLayout from './views/EmptyLayout.svelte'
import Legacy from './views/Legacy.svelte'
import Probe from './views/Probe.svelte'
import Spinner from './views/Spinner.svelte'
import WithSide from './views/WithSide.svelte'

describe('a view', () => {
  it('gets the router, params, query, props and data', async () => {
    let given
    const props = { onInit: (all) => (given = { ...all }) }
    const user = probe('/u/:id', 'user', { props, load: () => ({ data: 'rows' }) })
    const { router } = await show({ user }, '/u/ann?q=1')
    const expected = { params: { id: 'ann' }, urlQuery: { q: '1' }, data: 'rows' }
    expect(given).toEqual({ router, props: user.props, ...expected })
  })

  it('is drawn by the time that a navigation resolves', async () => {
    const { router } = await show({ a: probe('/', 'a'), b: probe('/b', 'b') })
    await router.push('b')
    expect(text()).toBe('b')
  })

  it('stays mounted when only its params change, unless its route says remount', async () => {
    const log = []
    const { router } = await show(
      {
        kept: probe('/kept/:id', 'kept', { props: { log } }),
        fresh: probe('/fresh/:id', 'fresh', { props: { log }, remount: true }),
      },
      '/kept/1',
    )
    await router.pushPath('/kept/2')
    expect(text()).toBe('kept 2')
    for (const url of ['/fresh/1', '/fresh/1?q=1#x', '/fresh/2']) await router.pushPath(url)
    expect(log).toEqual(['+kept', '-kept', '+fresh', '-fresh', '+fresh'])
  })

  it('hears only of the props that have changed', async () => {
    const changes = []
    const props = { onChange: (name) => changes.push(name) }
    const { router } = await show({ user: probe('/u/:id', 'user', { props }) }, '/u/1')
    const changesOn = async (act) => (changes.splice(0), await act(), [...changes])
    expect(await changesOn(() => router.pushPath('/u/1?q=1'))).toEqual(['urlQuery'])
    expect(await changesOn(() => router.pushPath('/u/2?q=1'))).toEqual(['params'])
    expect(await changesOn(() => router.pushPath('/u/2?q=1#x', { state: 1 }))).toEqual([])
    expect(await changesOn(() => router.revalidate())).toEqual([])
  })

  it("is never handed the next route's props", async () => {
    const seen = []
    const props = { onChange: (name, value) => name === 'params' && seen.push({ ...value }) }
    const routes = { home: probe('/', 'home'), user: probe('/u/:id', 'user', { props }) }
    const { router } = await show(routes, '/u/ann')
    await router.push('home')
    expect(seen).toEqual([{ id: 'ann' }])
  })

  it('is the one that load picks', async () => {
    const load = ({ params }) => ({ component: params.id === '1' ? Spinner : undefined })
    const { router } = await show({ item: probe('/:id', 'item', { load }) }, '/1')
    expect(text()).toBe('spinner')
    await router.pushPath('/2')
    expect(text()).toBe('item 2')
  })

  it('can navigate as it is created', async () => {
    const props = { onInit: ({ router }) => void router.replace('b') }
    await show({ a: probe('/', 'a', { props }), b: probe('/b', 'b') })
    expect(text()).toBe('b')
  })

  it('may be written in legacy mode', async () => {
    const old = { path: '/old/:id', component: Legacy, children: { child: probe('x', 'child') } }
    await show({ old }, '/old/ann')
    expect(text()).toBe('ANN at /old/ann named plain')
    await click('[data-route-link]')
    expect(text()).toBe('ANN at /old/ann/x named plain child ann')
    await click('[href="/old/stopped"]')
    expect(text()).toBe('STOPPED at /old/stopped named plain')
  })
})

describe('nesting', () => {
  const layout = (path, label, children, { props, ...options } = {}) =>
    probe(path, label, { props: { outlets: [''], ...props }, children, ...options })

  it('keeps a layout mounted while its children change', async () => {
    const log = []
    const props = { log }
    const children = { list: probe('', 'list', { props }), game: probe(':n', 'game', { props }) }
    const routes = {
      home: probe('/', 'home', { props }),
      team: layout('/t/:id', 'team', children, { props }),
    }
    const { router } = await show(routes, '/t/red')
    expect(text()).toBe('team red [list red]')
    log.length = 0
    await router.pushPath('/t/blue/7')
    expect(text()).toBe('team blue 7 [game blue 7]')
    await router.push('home')
    expect(log).toEqual(['-list', '+game', '-game', '-team', '+home'])
  })

  it('passes over a parent that only groups, and gives each level its own data', async () => {
    const leaf = probe('c', 'leaf', { load: () => ({ data: 'inner' }) })
    const group = { path: 'b', children: { leaf, heir: probe('d', 'heir') } }
    const top = layout('/a', 'top', { group }, { load: () => ({ data: 'outer' }) })
    const { router } = await show({ top }, '/a/b/c')
    expect(text()).toBe('top outer [leaf inner]')
    await router.push('heir')
    expect(text()).toBe('top outer [heir outer]')
  })

  it("shows nothing for a missing child, or that Viewport's own fallback", async () => {
    const bare = layout('/', 'bare', { one: probe('one', 'one') })
    const children = { two: probe('two', 'two') }
    const { router } = await show({ bare, own: { path: '/own', component: EmptyLayout, children } })
    expect(text()).toBe('bare []')
    await router.push('own')
    expect(text()).toBe('no child no side')
    await router.push('two')
    expect(text()).toBe('two no side')
  })

  it('fills a named outlet beside the main one', async () => {
    const routes = { a: probe('/', 'a', { components: { side: Spinner } }), b: probe('/b', 'b') }
    const { router } = await show(routes, '/', { shell: WithSide })
    expect(text()).toBe('a | spinner')
    await router.push('b')
    expect(text()).toBe('b |')
  })

  it("fills a layout's named outlet from the child, or else from the layout", async () => {
    const children = { a: probe('a', 'a', { components: { side: Probe } }), b: probe('b', 'b') }
    const options = { props: { outlets: ['', 'side', 'toString'] }, components: { side: Spinner } }
    const { router } = await show({ top: layout('/', 'top', children, options) }, '/a')
    expect(text()).toBe('top [a][a][]')
    await router.push('b')
    expect(text()).toBe('top [b][spinner][]')
  })

  it("starts from the top for another router's Viewport inside a view", async () => {
    const inner = createRouter({ home: probe('/', 'inner') })
    const component = (anchor) => Viewport(anchor, { router: inner })
    await show({ home: { path: '/', component } })
    expect(text()).toBe('inner')
  })

  it("gives load's contexts to the view and its children, and remounts for new ones", async () => {
    const log = []
    const load = ({ urlQuery }) => ({ context: { theme: urlQuery.theme } })
    const top = layout('/', 'top', { child: probe('', 'child') }, { load, props: { log } })
    const { router } = await show({ top }, '/?theme=dark')
    await router.pushPath('/?theme=dark&page=2')
    expect([text(), log]).toEqual(['top dark [child dark]', ['+top']])
    await router.pushPath('/?theme=light')
    expect([text(), log]).toEqual(['top light [child light]', ['+top', '-top', '+top']])
  })
})

describe('loading', () => {
  /** A route with a loading view, whose data is `slow.data`. */
  function slowRoute(path, props = {}) {
    const slow = { data: deferred() }
    slow.route = {
      path,
      lazyComponent: { component: async () => Probe, loading: Spinner },
      load: async () => ({ data: await slow.data.promise }),
      props: { label: 'slow', ...props },
    }
    slow.send = (data) => (slow.data.resolve(data), (slow.data = deferred()), settle())
    return slow
  }

  it('keeps the old view up for a route with no loading view', async () => {
    const code = deferred()
    const lazy = { path: '/lazy', lazyComponent: () => code.promise }
    const { router } = await show({ home: probe('/', 'home'), lazy })
    const arrival = router.push('lazy')
    await settle()
    expect(text()).toBe('home')
    code.resolve({ default: Spinner })
    await arrival
    expect(text()).toBe('spinner')
  })

  it('shows a loading view inside the layouts that are ready', async () => {
    const slow = slowRoute('slow')
    const top = probe('/', 'top', { props: { outlets: [''] }, children: { slow: slow.route } })
    await show({ top }, '/slow')
    expect(text()).toBe('top [spinner]')
    await slow.send('rows')
    expect(text()).toBe('top [slow rows]')
  })

  it('hides a view behind its loading view for new params, without remounting it', async () => {
    const log = []
    const slow = slowRoute('/:id', { log })
    const { router } = await show({ slow: slow.route }, '/1')
    await slow.send('one')
    void router.pushPath('/2')
    await settle()
    expect(text()).toBe('spinner')
    await slow.send('two')
    void router.pushPath('/2?q=1')
    await settle()
    expect([text(), log]).toEqual(['slow 2 two', ['+slow']])
  })

  it('has the loading view stand in for a view that holds the router', async () => {
    const log = []
    let release
    const slow = slowRoute('/', { log, onInit: ({ router }) => (release = router.hold()) })
    const { router } = await show({ slow: slow.route })
    await slow.send('rows')
    expect([text(), router.current.isLoading]).toEqual(['spinner', true])
    release()
    await settle()
    expect([text(), router.current.isLoading, log]).toEqual(['slow rows', false, ['+slow']])
  })

  it.each([
    ['the layout', { layout: true }, true, 'spinner'],
    ['the child', { child: true }, true, 'layout [spinner]'],
    ['no view, if the child has no loading view', { child: true }, false, 'layout [child]'],
  ])('covers the view that holds, which is %s', async (_, holds, childHasLoading, expected) => {
    const route = (path, label, loading, outlets) => ({
      path,
      lazyComponent: { component: async () => Probe, loading },
      props: { label, outlets, onInit: ({ router }) => holds[label] && router.hold() },
    })
    const child = route('', 'child', childHasLoading ? Spinner : undefined)
    await show({ layout: { ...route('/', 'layout', Spinner, ['']), children: { child } } })
    expect(text().replace('[ ', '[')).toBe(expected)
  })

  it('shows the error of a view that holds the router and then throws', async () => {
    const onInit = ({ router }) => {
      router.hold()
      throw new Error('broken')
    }
    const slow = slowRoute('/', { onInit })
    const { router } = await show({ slow: slow.route })
    await slow.send('rows')
    expect([text(), router.current.isLoading]).toEqual(['broken', false])
  })

  it('shows a holding view that has no loading view, and lets go when the user moves on', async () => {
    const props = { onInit: ({ router }) => router.hold() }
    const { router } = await show({ held: probe('/', 'held', { props }), b: probe('/b', 'b') })
    expect([text(), router.current.isLoading]).toEqual(['held', true])
    await router.push('b')
    expect([text(), router.current.isLoading]).toEqual(['b', false])
  })
})

describe('its router', () => {
  it('can be swapped for another', async () => {
    const { rerender } = await show({ home: probe('/', 'first') })
    await rerender({ router: createRouter({ home: probe('/', 'second') }) })
    await settle()
    expect(text()).toBe('second')
  })

  it('carries on after the Viewport has gone', async () => {
    const onInit = jest.fn()
    const routes = { a: probe('/', 'a'), b: probe('/b', 'b', { props: { onInit } }) }
    const { router, unmount } = await show(routes)
    unmount()
    expect((await router.push('b')).status).toBe('done')
    expect(onInit).not.toHaveBeenCalled()
  })

  it.each([undefined, {}])('is asked for by name when it is %p', (router) => {
    expect(() => render(Viewport, { router })).toThrow(
      expect.objectContaining({ code: 'no-router' }),
    )
  })
})

it('a layout that loads for a new query stays up around the loading view of its child', async () => {
  const log = []
  const code = deferred()
  const load = async ({ urlQuery }) => ({ data: `page${urlQuery.page ?? 1}` })
  const children = {
    a: probe('a', 'a'),
    b: {
      path: 'b',
      lazyComponent: { component: () => code.promise, loading: Spinner },
      props: { label: 'b' },
    },
  }
  const top = probe('/u', 'top', { load, children, remount: true, props: { log, outlets: [''] } })
  const { router } = await show({ top }, '/u/a?page=2')
  void router.pushPath('/u/b')
  await settle()
  expect(text()).toBe('top page2 [spinner]')

  // The data on show is still that of the old query, so a navigation that takes over loads again.
  await router.pushPath('/u/a')
  expect([text(), log]).toEqual(['top page1 [a page1]', ['+top']])
})

it('two views that keep sending the user to each other are stopped', async () => {
  const rejections = []
  let calls = 0
  const sendsTo = (name) => ({
    props: {
      onInit: ({ router }) =>
        ++calls < 3000 && router.replace(name).catch((error) => rejections.push(error.code)),
    },
  })
  await show({ a: probe('/', 'a', sendsTo('b')), b: probe('/b', 'b', sendsTo('a')) })
  expect(rejections).toEqual(['redirect-loop'])
})
