import { jest } from '@jest/globals'
import { render } from '@testing-library/svelte'
import { onMount } from 'svelte'
import {
  KeepAlive,
  ModalViewport,
  PageMeta,
  QuerySchema,
  QueryStore,
  Store,
} from 'svelte-switchyard'
import * as v from 'valibot'
import { createRouter, deferred, probe, settle, show } from './support.js'
import Head from './views/Head.svelte'
import LayoutWithDialog from './views/LayoutWithDialog.svelte'
import Spinner from './views/Spinner.svelte'
import WithDialog from './views/WithDialog.svelte'

const MODAL = { modal: true }
const layout = { props: { outlets: [''] } }

const textIn = (selector) =>
  document.querySelector(selector)?.textContent.replace(/\s+/g, ' ').replaceAll(' ]', ']').trim()
const screen = () => [textIn('main'), textIn('dialog[open]')]

async function open(routes, url, options) {
  const app = await show(routes, url, { shell: WithDialog, ...options })
  const visit = async (url, options) => {
    await app.router.pushPath(url, options)
    await settle()
    return screen()
  }
  return { ...app, visit }
}

async function escape() {
  document.querySelector('dialog').dispatchEvent(new Event('cancel', { cancelable: true }))
  await settle()
  return screen()
}

const teams = () => ({
  home: probe('/', 'home'),
  team: probe('/t/:team', 'team', {
    ...layout,
    children: {
      games: probe('games', 'games'),
      player: probe('p/:player', 'player', {
        ...layout,
        children: { stats: probe('stats', 'stats') },
      }),
    },
  }),
})

describe('the levels in the dialog', () => {
  it.each([
    ['/t/1/games', '/t/1/p/2/stats', 'team 1 [games 1]', 'player 1 2 [stats 1 2]'],
    ['/t/1/games', '/t/2/games', 'team 1 [games 1]', 'team 2 [games 2]'],
    ['/t/1/p/2', '/t/1/p/2/stats', 'team 1 2 [player 1 2 []]', 'stats 1 2'],
    ['/', '/t/1/p/2', 'home', 'team 1 2 [player 1 2 []]'],
    ['/', '/nowhere', 'Page not found', undefined],
    ['/t/1/games', '/t/1', 'team 1 []', undefined],
    ['/t/1/games', '/t/1/games?x=1', 'team 1 [games 1]', undefined],
  ])('from %s to %s are those that the two do not share', async (from, to, page, dialog) => {
    const { router, visit } = await open(teams(), from)
    expect(await visit(to, MODAL)).toEqual([page, dialog])
    expect(router.current.location.background?.path).toBe(dialog && from)
  })

  it('tell one missing page from another', async () => {
    const routes = { ...teams(), missing: probe('/404', 'missing') }
    const { router, visit } = await open(routes, '/gone', { fallback: { name: 'missing' } })
    expect(await visit('/lost', MODAL)).toEqual(['missing', 'missing'])
    expect(router.current.location.background.path).toBe('/gone')
    expect(await escape()).toEqual(['missing', undefined])
    expect(router.current.location.path).toBe('/gone')
  })

  it('show in a ModalViewport that is inside a layout, after its children', async () => {
    const routes = { shell: { path: '', component: LayoutWithDialog, children: teams() } }
    const { router } = await show(routes)
    expect(textIn('dialog')).toBe('')
    await router.pushPath('/t/1/games', MODAL)
    await settle()
    expect(screen()).toEqual(['home', 'Over it: team 1 [games 1]'])
    expect(await escape()).toEqual(['home', undefined])
  })

  it('show in only the first of two ModalViewports', async () => {
    const { router, visit } = await open(teams(), '/')
    render(ModalViewport, { router })
    await visit('/t/1', MODAL)
    expect([...document.querySelectorAll('dialog')].map(({ open }) => open)).toEqual([true, false])
    expect(router.current.isLoading).toBe(false)
  })
})

it('the page behind a modal keeps its props and its typed query, and is not loaded again', async () => {
  const news = []
  const paging = new QuerySchema(v.object({ page: v.optional(v.number(), 1) }))
  const list = probe('/list', 'list', {
    query: paging,
    load: ({ query }) => (news.push('load'), { data: `page ${query.page}` }),
    props: { onChange: (name) => news.push(name) },
  })
  const { router, visit } = await open({ list, ...teams() }, '/list?page=3')
  const filters = new QueryStore(router, { schema: paging, route: 'list' })
  news.length = 0

  expect(await visit('/t/1?page=9', MODAL)).toEqual(['list page 3', 'team 1 []'])
  expect(router.current.location.background).toMatchObject({ query: { page: 3 }, data: 'page 3' })
  expect(filters.current).toEqual({ page: 3 })
  expect(await escape()).toEqual(['list page 3', undefined])
  expect(news).toEqual([])
})

it('a view that is mounted with the app can open a modal', async () => {
  const onInit = ({ router }) => onMount(() => void router.pushPath('/item', MODAL))
  const router = createRouter({
    home: probe('/', 'home', { props: { onInit } }),
    item: probe('/item', 'item'),
  })
  await router.ready
  render(WithDialog, { router })
  await settle()
  expect(screen()).toEqual(['home', 'item'])
})

it('a title that the page has set comes back when the modal closes', async () => {
  const routes = { home: probe('/', 'home'), item: probe('/item', 'item', { title: 'Item' }) }
  const { router, visit } = await open(routes, '/')
  const meta = new PageMeta(router)
  meta.setTitle('Inbox (3)')
  await visit('/item', MODAL)
  expect(document.title).toBe('Item')
  await escape()
  expect(document.title).toBe('Inbox (3)')
  meta.destroy()
})

describe('a title in <svelte:head>', () => {
  const titled = (path, title) => ({ path, component: Head, props: { title: new Store(title) } })

  it('comes back when a modal that has its own closes, and not over another page', async () => {
    const routes = {
      home: titled('/', 'Inbox'),
      item: titled('/item', 'Item'),
      plain: probe('/plain', 'plain'),
    }
    const { visit } = await open(routes, '/')
    await visit('/item', MODAL)
    expect(document.title).toBe('Item')
    await escape()
    expect(document.title).toBe('Inbox')
    await visit('/item', MODAL)
    await visit('/plain')
    expect(document.title).not.toBe('Inbox')
  })

  it('goes on changing behind a modal that has none', async () => {
    const home = titled('/', 'Inbox (3)')
    const { visit } = await open({ home, item: probe('/item', 'item') }, '/')
    await visit('/item', MODAL)
    home.props.title.set('Inbox (4)')
    await settle()
    await escape()
    expect(document.title).toBe('Inbox (4)')
  })
})

it('a modal loads its own data, though its route has a hidden page', async () => {
  let loads = 0
  const item = probe('/item', 'item', { load: () => ({ data: ++loads }) })
  const { router, visit } = await open({ home: probe('/', 'home'), item }, '/')
  new KeepAlive(router, { routes: ['item'] })
  await visit('/item')
  await visit('/')
  expect((await visit('/item', MODAL))[1]).toBe('item 2')
})

it('a hold belongs to the page or to the modal, whichever asked for it', async () => {
  let release
  const onInit = ({ router }) => (release = router.hold())
  const { component, ...home } = probe('/', 'home', { props: { onInit } })
  home.lazyComponent = { component: () => component, loading: Spinner }
  const { router, visit } = await open({ home, item: probe('/item', 'item') }, '/')
  const [page, dialog] = await visit('/item', MODAL)
  expect([page === 'home', dialog, router.current.isLoading]).toEqual([false, 'item', true])
  release()
  await settle()
  expect([...screen(), router.current.isLoading]).toEqual(['home', 'item', false])

  router.hold()
  await escape()
  expect(router.current.isLoading).toBe(false)
})

it('a leave hook that belongs to no view is asked on opening and on closing', async () => {
  const { router, visit } = await open(teams(), '/')
  const asked = []
  router.addBeforeLeaveHook(({ from, to }) => !!asked.push([from.path, to.path, !!to.background]))
  await visit('/t/1', MODAL)
  await escape()
  expect(asked).toEqual([
    ['/', '/t/1', true],
    ['/t/1', '/', false],
  ])
})

it('a modal that is redirected to a full page asks the leave hooks of the page first', async () => {
  const onInit = ({ router }) => router.addBeforeLeaveHook(() => false)
  const children = {
    games: probe('games', 'games', { props: { onInit } }),
    old: probe('old', 'old', { guard: () => '/team' }),
  }
  const { router } = await open(
    { team: probe('/team', 'team', { ...layout, children }) },
    '/team/games',
  )
  expect((await router.pushPath('/team/old', MODAL)).status).toBe('cancelled')
  expect(screen()).toEqual(['team [games]', undefined])
})

describe('a revalidation', () => {
  async function openGuarded() {
    const refused = new Store([])
    const guard = ({ pendingRoute }) => !refused.get().includes(pendingRoute.name)
    const routes = { home: probe('/', 'home', { guard }), item: probe('/item', 'item', { guard }) }
    const app = await open(routes, '/', { revalidateOn: [refused] })
    await app.visit('/item', MODAL)
    const refuse = async (...names) => (
      refused.set(names),
      await settle(),
      await settle(),
      screen()
    )
    return { ...app, refuse }
  }
  const DENIED = 'You do not have access to this page.'

  it.each([
    [['item'], 'home', DENIED],
    [['home'], 'item', undefined],
    [['home', 'item'], DENIED, undefined],
  ])('that refuses %j takes away only that', async (names, page, dialog) => {
    const { refuse } = await openGuarded()
    expect(await refuse(...names)).toEqual([page, dialog])
  })

  it.each([
    ['alone', () => {}],
    [
      'beside a leave hook that is asking',
      (router) => (router.addBeforeLeaveHook(() => deferred().promise), escape()),
    ],
  ])('loads a shared layout once, for the page and the modal: %s', async (_, prepare) => {
    let loads = 0
    const team = { ...teams().team, load: () => ({ data: `#${++loads}` }) }
    const { router, visit } = await open({ team }, '/t/1/games')
    await visit('/t/1/p/2', MODAL)
    await prepare(router)
    await router.revalidate()
    await settle()
    expect(screen()).toEqual(['team 1 #2 [games 1 #2]', 'player 1 2 #2 []'])
  })

  it('that remounts the layout of the ModalViewport leaves the modal open', async () => {
    const load = jest.fn(() => ({ context: { api: {} } }))
    const shell = { path: '', component: LayoutWithDialog, load, children: teams() }
    const { router } = await show({ shell })
    await router.pushPath('/t/1/games', MODAL)
    await router.revalidate()
    await settle()
    expect(screen()).toEqual(['home', 'Over it: team 1 [games 1]'])
    expect(load).toHaveBeenCalledTimes(2)
  })

  it('does not wait for a leave hook that is asking about the modal', async () => {
    const { router, refuse } = await openGuarded()
    router.addBeforeLeaveHook(() => deferred().promise)
    await escape()
    expect(await refuse()).toEqual(['home', 'item'])
    expect(await refuse('home', 'item')).toEqual([DENIED, undefined])
  })
})
