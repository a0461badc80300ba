import { jest } from '@jest/globals'
import { render } from '@testing-library/svelte'
import {
  KeepAlive,
  PageMeta,
  QuerySchema,
  QueryStore,
  routerContext,
  Store,
  whileShown,
} from 'svelte-switchyard'
import * as v from 'valibot'
import { createRouter, deferred, probe, settle, show, text } from '../components/support.js'
import Probe from '../components/views/Probe.svelte'
import Spinner from '../components/views/Spinner.svelte'
import TripsOnRouter from './views/TripsOnRouter.svelte'

let log
beforeEach(() => (log = []))

/** What has been mounted, destroyed and loaded since the last call. */
const news = () => log.splice(0).sort().join(' ')

/** A route that writes to the log. Its data is the number of its loads so far. */
function route(path, label, { props, ...options } = {}) {
  let loads = 0
  const load = () => (log.push(`load:${label}`), { data: `#${++loads}` })
  return probe(path, label, { load, ...options, props: { log, ...props } })
}

const layout = (path, label, children, options = {}) =>
  route(path, label, { children, props: { outlets: ['', 'side'] }, ...options })

async function open(routes, options, { Keeper = KeepAlive, ...config } = {}) {
  const app = await show({ home: probe('/', 'home'), ...routes }, '/', config)
  const kept = new Keeper(app.router, options)
  async function visit(...urls) {
    for (const url of urls) {
      await (typeof url === 'number' ? app.router.go(url) : app.router.pushPath(url))
      await settle()
    }
  }
  return { ...app, kept, visit }
}

const lists = (options) => ({ list: route('/list/:id', 'list', options) })
const keepingLists = { routes: ['list'] }

describe('a kept view', () => {
  it('is the same instance, with the data that it had, by a link or by Back', async () => {
    const { visit } = await open(lists(), keepingLists)
    await visit('/list/1', '/')
    expect([text(), news()]).toEqual(['home', '+list load:list'])
    for (const step of [-1, '/list/1']) {
      await visit(step)
      expect([text(), news()]).toEqual(['list 1 #1', ''])
      await visit('/')
    }
  })

  it('is one for each set of params, and hears of no change in its props', async () => {
    const onChange = jest.fn()
    const { visit } = await open(lists({ props: { onChange } }), keepingLists)
    await visit('/list/1?a=b', '/list/2')
    expect([text(), news()]).toEqual(['list 2 #2', '+list +list load:list load:list'])
    onChange.mockClear()
    await visit('/', '/list/1?a=b')
    expect([text(), news(), onChange.mock.calls]).toEqual(['list 1 #1', '', []])
  })

  it('loads again for another query, and after a revalidation', async () => {
    const { visit, router } = await open(lists(), keepingLists)
    await visit('/list/1', '/', '/list/1?page=2', '/')
    await router.revalidate()
    await visit('/list/1?page=2')
    expect([text(), news()]).toEqual(['list 1 #3', '+list load:list load:list load:list'])
  })

  it('does not load for a query that its schema reads as the same', async () => {
    const query = new QuerySchema(v.object({ page: v.optional(v.number(), 1) }))
    const { visit } = await open(lists({ query }), keepingLists)
    await visit('/list/1', '/', '/list/1?page=1&utm=x')
    expect([text(), news()]).toEqual(['list 1 #1', '+list load:list'])
  })

  it('is shown only if its guard allows it again', async () => {
    let isAllowed = true
    const { visit } = await open(lists({ guard: () => isAllowed }), keepingLists)
    await visit('/list/1', '/')
    isAllowed = false
    await visit(-1)
    expect(text()).toBe('home')
  })

  it('needs no loading view, and stays hidden behind that of other params', async () => {
    const slow = deferred()
    const list = {
      path: '/list/:id',
      props: { label: 'list', log },
      lazyComponent: { component: async () => Probe, loading: Spinner },
      load: async ({ params }) => void (params.id === '2' && (await slow.promise)),
    }
    const { visit, router } = await open({ list }, keepingLists)
    await visit('/list/1')
    void router.pushPath('/list/2')
    await settle()
    expect(text()).not.toContain('list')
    slow.resolve()
    await settle()
    await visit(-1)
    expect([text(), news()]).toEqual(['list 1', '+list +list'])
  })

  it('is made afresh when its load gives it another context', async () => {
    const load = ({ urlQuery }) => ({ context: { theme: urlQuery.theme } })
    const { visit } = await open(lists({ load }), keepingLists)
    await visit('/list/1?theme=dark', '/', '/list/1?theme=light')
    expect([text(), news()]).toEqual(['list 1 light', '+list +list -list'])
  })

  it('is given up once it has thrown, shown or hidden', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
    const onInit = () => log.length < 2 && JSON.parse('')
    const trips = { path: '/trips/:id', component: TripsOnRouter, props: { log } }
    const { visit } = await open({ ...lists({ props: { onInit } }), trips }, {})
    await visit('/list/1', '/', -1)
    expect([text(), news()]).toEqual(['list 1 #2', '+list load:list load:list'])

    await visit('/trips/a', '/', -1)
    expect([text(), news()]).toEqual(['A', '+trips +trips -trips'])
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/"trips" threw while it was hidden/)]])
    warn.mockRestore()
  })
})

describe('a hidden view', () => {
  it('cannot keep the user on another page, or hold it', async () => {
    let mayLeave = true
    const busy = new Store(false)
    const onInit = ({ router }) =>
      router.addBeforeLeaveHook(() => mayLeave, { isDirty: () => true })
    const onChange = () => busy.current && router.hold()
    const { visit, router } = await open(lists({ props: { onInit, onChange } }), keepingLists)
    const asksToUnload = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }))
    await visit('/list/1', '/')
    mayLeave = false
    busy.set(true)
    await settle()
    expect([asksToUnload(), router.current.isLoading]).toEqual([false, false])

    await visit('/list/1', '/')
    expect([text(), asksToUnload()]).toEqual(['list 1 #1', true])
  })

  it('is named in a warning when a leave hook that it added too late keeps the user', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
    let mayLeave = true
    const onInit = ({ router }) => setTimeout(() => router.addBeforeLeaveHook(() => mayLeave))
    const { visit } = await open(lists({ props: { onInit } }), keepingLists)
    await visit('/list/1')
    await settle()
    mayLeave = false
    await visit('/')
    expect(warn.mock.calls).toEqual([])

    mayLeave = true
    await visit('/')
    mayLeave = false
    await visit('/list/2', '/list/3')
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/\/list\/1.*hidden.*whileShown/)]])
    warn.mockRestore()
  })

  it('sets no title, and brings its own back', async () => {
    const name = new Store('First')
    const onChange = () => meta.setTitle(name.current)
    const routes = { ...lists({ props: { onChange } }), plain: probe('/plain', 'plain') }
    const { visit, router } = await open(routes, {})
    const meta = new PageMeta(router)
    await visit('/list/1', '/plain')
    meta.setTitle('From a timer')
    name.set('Second')
    await settle()
    expect(document.title).toBe('From a timer')

    const titles = []
    for (const url of ['/', '/list/1', '/plain']) titles.push((await visit(url), document.title))
    expect(titles).toEqual(['', 'Second', 'From a timer'])
    meta.destroy()
  })

  it('comes back with the title that its route has by then', async () => {
    let name = 'Old name'
    const children = { list: probe('list', 'list'), about: probe('about', 'about') }
    const load = () => ({ data: name })
    const team = layout('/team', 'team', children, { load, title: ({ data }) => data })
    const { visit, router } = await open({ team }, keepingLists)
    const meta = new PageMeta(router)
    await visit('/team/list', '/team/about')
    name = 'New name'
    await router.revalidate()
    await visit(-1)
    expect(document.title).toBe('New name')
    meta.destroy()
  })

  it.each([[{}], [{ route: 'list' }]])('has a QueryStore %p that stays still', async (options) => {
    const heard = { 1: [], 2: [] }
    const stores = {}
    function onInit({ router, params: { id } }) {
      stores[id] = new QueryStore(router, options)
      stores[id].subscribe(({ q }) => heard[id].push(q))
    }
    const { visit, router } = await open(lists({ props: { onInit } }), keepingLists)
    await visit('/list/1?q=a', '/list/2?q=b', '/?q=c')
    expect((await stores[1].patch({ q: 'x' })).status).toBe('cancelled')
    await visit('/list/1?q=a')
    await stores[1].patch({ q: 'd' })
    expect([heard, router.current.location.url.search]).toEqual([
      { 1: ['a', 'd'], 2: ['b'] },
      '?q=d',
    ])
  })
})

describe('in layouts', () => {
  const team = (options) => ({
    team: layout(
      '/team/:team',
      'team',
      {
        list: route('list', 'list', { components: { side: Probe } }),
        about: route('about', 'about'),
      },
      options,
    ),
  })

  it('a kept child keeps its named views and its layout, and no other child', async () => {
    const { visit, kept } = await open(team(), keepingLists)
    await visit('/team/1/list', '/team/1/about')
    news()
    await visit('/')
    expect([text(), news()]).toEqual(['home', '-about'])
    await visit('/team/1/list')
    expect([text(), news()]).toEqual(['team 1 #1 [list 1 #1][list 1 #1]', ''])
    await visit('/')
    kept.clear('list')
    await settle()
    expect(news()).toBe('-list -list -team')
  })

  it('a layout that is not listed goes on to other params, and loads for other children', async () => {
    const { visit } = await open(team(), keepingLists)
    await visit('/team/1/list', '/team/2/list', '/')
    news()
    await visit('/team/1/list')
    expect([text(), news()]).toEqual(['team 1 #1 [list 1 #1][list 1 #1]', ''])
    await visit('/', '/team/1/about')
    expect([text(), news()]).toEqual(['team 1 #3 [ about 1 #1][]', '+about load:about load:team'])
  })

  it('a layout that remounts is kept once for each child that needs it', async () => {
    const { visit } = await open(team({ remount: true }), keepingLists)
    await visit('/team/1/list', '/team/2/list')
    news()
    await visit(-1)
    expect([text(), news()]).toEqual(['team 1 #1 [list 1 #1][list 1 #1]', ''])
  })

  it('a kept child gets back the layout that it had, from one with another context', async () => {
    const load = () => ({ context: { api: {} } })
    const { visit } = await open(team({ load }), keepingLists)
    await visit('/team/1/list', '/', '/team/1/about')
    news()
    await visit('/team/1/list')
    expect([text(), news()]).toEqual(['team 1 [list 1 #1][list 1 #1]', '-about -team'])
  })

  it('a kept layout keeps the child that it had, until the user comes for another', async () => {
    const { visit, kept } = await open(team(), { routes: ['team'] })
    await visit('/team/1/about', '/')
    news()
    await visit(-1)
    expect([text(), news()]).toEqual(['team 1 #1 [about 1 #1][]', ''])
    await visit('/', '/team/1/list')
    expect(news()).toBe('+list +list -about load:list')
    await visit('/')
    kept.clear('list')
    await visit(-1)
    expect(news()).toBe('+list +list -list -list load:list')
  })

  it('a route with no view stands for its children', async () => {
    const group = { path: '/in', children: { list: route('list', 'list') } }
    const { visit } = await open({ group }, { routes: ['group'] })
    await visit('/in/list', '/', -1)
    expect(news()).toBe('+list load:list')
  })
})

describe('eviction', () => {
  const mounted = () =>
    [...document.querySelectorAll('[data-label=list]')].map((one) => one.textContent.split(' ')[1])

  it('takes the view that was shown longest ago, past max', async () => {
    const { visit } = await open(lists(), { routes: ['list'], max: 2 })
    await visit('/list/1', '/list/2', '/list/3', '/list/1')
    expect(mounted()).toEqual(['1', '2', '3'])
    await visit('/')
    expect(mounted()).toEqual(['1', '3'])
  })

  it('by clear() spares the view that shows, and by destroy() is for good', async () => {
    const { visit, kept } = await open(lists(), keepingLists)
    await visit('/list/1', '/list/2')
    kept.clear('home')
    await settle()
    expect(mounted()).toEqual(['1', '2'])
    kept.clear()
    await visit('/')
    expect(mounted()).toEqual(['2'])
    kept.destroy()
    await visit('/list/3', '/')
    expect(mounted()).toEqual([])
  })

  it('is counted apart for each KeepAlive', async () => {
    const { visit, router } = await open(
      { ...lists(), other: route('/other', 'other') },
      { routes: ['other'], max: 1 },
    )
    new KeepAlive(router, { routes: ['list'], max: 1 })
    await visit('/other', '/list/1', '/list/2', '/')
    expect([mounted(), log.includes('-other')]).toEqual([['2'], false])
  })

  it('follows shouldKeep, whose error is reported and stops nothing', async () => {
    class Choosy extends KeepAlive {
      shouldKeep(location) {
        if (location.params.id === 'bad') throw new Error('Undecided')
        return super.shouldKeep(location) && location.params.id !== 'new'
      }
    }
    const { visit, errors } = await open(lists(), keepingLists, { Keeper: Choosy })
    await visit('/list/1', '/list/new', '/', '/list/bad', '/')
    expect([text(), mounted(), errors]).toEqual(['home', ['1'], [new Error('Undecided')]])
  })
})

describe('a change in a revalidateOn store', () => {
  let user
  const secrets = (options) => ({
    team: layout('/team', 'team', {
      list: route('list/:id', 'list', { guard: () => !!user.get() || '/', ...options }),
      about: route('about', 'about'),
    }),
  })
  const signedIn = (routes, names) =>
    open(routes, { routes: names }, { revalidateOn: [(user = new Store('ada'))] })
  const left = () => [...document.querySelectorAll('[data-label]')].map((one) => one.dataset.label)

  it.each([
    [['list'], '/', ['home']],
    [['list', 'team'], '/', ['home']],
    [['list', 'team'], '/team/about', ['team', 'about']],
    [['list', 'team'], '/team/list/2', ['home']],
  ])('destroys the hidden views of %p, at %s', async (names, url, expected) => {
    const { visit } = await signedIn(secrets(), names)
    await visit('/team/list/1', url)
    user.set(null)
    await settle()
    expect(left()).toEqual(expected)
  })

  it.each([
    ['before', (router) => (user.set(null), router.pushPath('/'))],
    ['during', (router) => (router.pushPath('/'), user.set(null))],
    [
      'at the end of',
      (router) => (router.on('updated', () => user.set(null)), router.pushPath('/')),
    ],
  ])('destroys the view that is left, %s a navigation', async (_, signOut) => {
    const { visit, router } = await signedIn(secrets(), ['list'])
    await visit('/team/list/1')
    signOut(router)
    await settle()
    expect(left()).toEqual(['home'])
  })

  it('does not keep a view whose load began ahead of it', async () => {
    const slow = deferred()
    const { router } = await signedIn(secrets({ load: () => slow.promise }), ['list'])
    void router.pushPath('/team/list/1')
    await settle()
    user.set(null)
    slow.resolve({ data: 'of ada' })
    await settle()
    expect(left()).toEqual(['home'])
  })

  it('lets a view that has been revalidated since be kept', async () => {
    const { visit } = await signedIn(secrets(), ['list'])
    await visit('/team/list/1')
    user.set('bob')
    await settle()
    news()
    await visit('/', -1)
    expect([text(), news()]).toEqual(['team 1 #2 [list 1 #2][]', ''])
  })

  it('is not needed for a view that revalidate() takes away', async () => {
    user = new Store('ada')
    const { visit, router } = await open(secrets(), keepingLists)
    await visit('/team/list/1')
    user.set(null)
    await router.revalidate()
    await settle()
    expect(left()).toEqual(['home'])
  })
})

describe('whileShown', () => {
  const onInit = () => whileShown(() => (log.push('start'), () => log.push('stop')))
  const showings = () => log.filter((line) => /^st/.test(line)).join(' ')

  it.each([
    ['kept', ['list']],
    ['in a kept layout', ['team']],
    ['not kept', []],
  ])('runs for each showing of a view that is %s', async (_, routes) => {
    const team = layout('/team', 'team', { list: route('list', 'list', { props: { onInit } }) })
    const { visit, unmount } = await open({ team }, { routes })
    await visit('/team/list', '/team/list?page=2', '/')
    expect(showings()).toBe('start stop')
    await visit(-1)
    unmount()
    expect(showings()).toBe('start stop start stop')
  })

  it('is like onMount in a view that a test renders alone', async () => {
    const context = routerContext(createRouter(lists()))
    render(Probe, { context, props: { params: {}, props: { onInit } } }).unmount()
    expect(showings()).toBe('start stop')
  })

  it('throws outside a view', () => {
    const error = /whileShown was called outside a view/
    expect(onInit).toThrow(error)
    expect(() => render(Probe, { props: { params: {}, props: { onInit } } })).toThrow(error)
    expect(() => whileShown()).toThrow(/takes a function/)
  })
})

it.each([
  [{ routes: ['lsit'] }, 'unknown-route', /No route is named "lsit"/],
  [{ routes: 'list' }, 'invalid-option', /array of route names, not "list"/],
  [['list'], 'invalid-option', /takes options/],
  ...[0, -1, 1.5, NaN, Infinity, '3', null].map((max) => [
    { max },
    'invalid-option',
    /positive whole/,
  ]),
])('KeepAlive refuses %p', (options, code, message) => {
  const create = () => new KeepAlive(createRouter(lists()), options)
  expect(create).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }))
})

it('KeepAlive refuses what is no router, and clear() a name that no route has', () => {
  expect(() => new KeepAlive({ routes: [] })).toThrow(/needs a router/)
  expect(() => new KeepAlive(createRouter(lists())).clear('lsit')).toThrow(/"lsit"/)
})
