import { defineRoutes, HashHistory, Router } from 'svelte-switchyard'
import Spinner from '../components/views/Spinner.svelte'
import { create, nameOf, plain, routerError, settle, start, view } from './support.js'

const importer = () => import('../components/views/Spinner.svelte')

describe('a wrong route table fails in the constructor', () => {
  test.each([
    ['no path', { a: {} }, /"a" needs a pattern as its path/],
    ['an empty list of paths', { a: { path: [] } }, /"a" needs a pattern/],
    ['a path that is a number', { a: { path: 5 } }, /"a" has a bad path/],
    ['a param in brackets', { a: { path: '/books/[id]' } }, /"a" has a bad path.*Write ":id"/],
    ['a broken pattern', { a: { path: '/x{/:id' } }, /"a" has a bad path/],
    ['a component in place of a route', { a: view() }, /"a" must be an object/],
    ['an empty name', { '': { path: '/' } }, /needs a name/],
    ['a misspelt option', { a: { path: '/', gaurd: () => false } }, /"a".*unknown option "gaurd"/],
    ['a component that is not one', { a: { path: '/', component: {} } }, /"a" needs a component/],
    ['a guard that is undefined', { a: { path: '/', guard: undefined } }, /"a" needs a function/],
    ['a gap among its guards', { a: { path: '/', guard: [() => true, null] } }, /its guard/],
    ['a load that is no function', { a: { path: '/', load: {} } }, /its load/],
    [
      'an import in place of an importer',
      { a: { path: '/', lazyComponent: Promise.resolve() } },
      /import\(/,
    ],
    [
      'both kinds of view',
      { a: { path: '/', component: view(), lazyComponent: view() } },
      /"a" has both/,
    ],
    ['an importer as its component', { a: { path: '/', component: importer } }, /in lazyComponent/],
    ['an importer for an outlet', { a: { path: '/', components: { side: importer } } }, /outlet/],
    ['a component as its importer', { a: { path: '/', lazyComponent: Spinner } }, /import\(/],
    ...[{ loading: importer }, { fallback: {} }, { error: Spinner }].map((rest) => [
      `a wrong "${Object.keys(rest)}" beside its importer`,
      { a: { path: '/', lazyComponent: { component: importer, ...rest } } },
      /"a".*loading\?, fallback\?/,
    ]),
    [
      'a redirect that needs an optional param',
      { a: { path: '/a/:id?', redirect: '/u/:id' } },
      /"a".*needs "id"/,
    ],
    ['children in a list', { a: { path: '/', children: [] } }, /routes by name/],
    [
      'children under a RegExp',
      { a: { path: /x/, children: { b: { path: 'b' } } } },
      /"b" is nested/,
    ],
    [
      'a param that a parent has too',
      { a: { path: '/:id', children: { b: { path: ':id' } } } },
      /"b"/,
    ],
    [
      'a redirect to an unknown name',
      { a: { path: '/', redirect: { name: 'b' } } },
      /"a" redirects to.*"b"/,
    ],
    [
      'a redirect off the origin',
      { a: { path: '/', redirect: '//other.test' } },
      /"a" redirects to/,
    ],
    ['a redirect that lacks a param', { a: { path: '/', redirect: '/u/:id' } }, /"a".*needs "id"/],
  ])('with %s', (_, routes, message) => {
    expect(() => new Router({ routes })).toThrow(routerError('invalid-route', message))
  })

  test('with two routes of one shape, naming both', () => {
    const routes = { a: { path: '/u/:id' }, b: { path: '/u', children: { c: { path: ':name' } } } }
    expect(() => new Router({ routes })).toThrow(routerError('duplicate-route', /"a".*"c"/))
  })

  test('with one name at two levels', () => {
    const routes = { a: { path: '/', children: { a: { path: 'x' } } } }
    expect(() => new Router({ routes })).toThrow(routerError('duplicate-route', /"a"/))
  })

  test.each([
    ['no options', undefined, 'invalid-option'],
    ['routes in a list', { routes: [] }, 'invalid-option'],
    ['an unknown fallback', { routes: plain(), fallback: { name: 'x' } }, 'unknown-route'],
    ['a base path with a host', { routes: plain(), basePath: 'https://a.test' }, 'invalid-option'],
    ['a history that is a class', { routes: plain(), history: HashHistory }, 'invalid-option'],
    ['a history that is a word', { routes: plain(), history: 'hash' }, 'invalid-option'],
    ['a fallback that is a bare name', { routes: plain(), fallback: 'home' }, 'invalid-option'],
    ['a hook that is no function', { routes: plain(), beforePush: true }, 'invalid-option'],
    [
      'something to revalidate on that is no store',
      { routes: plain(), revalidateOn: [{}] },
      'invalid-option',
    ],
  ])('with %s, and leaves the history alone', (_, options, code) => {
    expect(() => new Router(options)).toThrow(routerError(code))
    expect(history.state).toBeNull()
  })
})

test('the value lists every route with its whole path, for menus', () => {
  const routes = defineRoutes({
    home: { path: '/', props: { nav: 'Home' } },
    user: { path: '/u/:id', children: { tab: { path: ['tab', 't'] } } },
  })
  expect(create({ routes }).router.current.routes).toEqual([
    { name: 'home', path: '/', props: { nav: 'Home' } },
    { name: 'user', path: '/u/:id', props: {} },
    { name: 'tab', path: ['/u/:id/tab', '/u/:id/t'], props: {} },
  ])
})

test('names that every object has are ordinary names', async () => {
  const { router } = await start({ routes: { ['__proto__']: { path: '/p' }, home: { path: '/' } } })
  expect(router.nameToPath('__proto__')).toBe('/p')
  await expect(router.push('constructor')).rejects.toEqual(routerError('unknown-route'))
})

describe('nested routes', () => {
  const under = (children, parent = { component: view() }) =>
    create({ routes: { user: { path: '/u/:id', ...parent, children } } }).router

  test('add their paths and params to those of their parents', async () => {
    const router = under({ album: { path: 'albums/:aid', children: { photo: { path: '/:pid' } } } })
    const { location } = await router.push('photo', { id: 1, aid: 2, pid: 3 })
    expect(location.path).toBe('/u/1/albums/2/3')
    expect(location.params).toEqual({ id: '1', aid: '2', pid: '3' })
    expect(location.matched.map(({ name }) => name)).toEqual(['user', 'album', 'photo'])
  })

  test.each(['', '/', ':tab?', '{/:tab}', '*'])(
    "give the parent's URL to a child at %j",
    (path) => {
      expect(under({ index: { path } }).getRoute('/u/1').name).toBe('index')
    },
  )

  test('give it to an index that is inside a group', () => {
    const router = under({ group: { path: '', children: { index: { path: '' } } } })
    expect(router.getRoute('/u/1').name).toBe('index')
  })

  test('leave it to a parent that has a view and no index', () => {
    const router = under({ group: { path: '', children: { tab: { path: 'tab' } } } })
    expect(router.getRoute('/u/1').name).toBe('user')
  })

  test('give no URL to a parent that only groups', () => {
    expect(under({ tab: { path: 'tab' } }, {}).getRoute('/u/1')).toBeUndefined()
  })

  test('allow several layouts with no path of their own', () => {
    const layout = (children) => ({ path: '', component: view(), children })
    const { router } = create({
      routes: { site: layout({ home: { path: '' } }), bare: layout({ login: { path: 'login' } }) },
    })
    expect([router.getRoute('/').name, router.getRoute('/login').name]).toEqual(['home', 'login'])
  })
})

describe('addRoutes', () => {
  test('adds at the top or under a parent, whose guard then applies', async () => {
    const { router } = await start({
      routes: { ...plain(), admin: { path: '/admin', guard: () => false } },
    })
    router.addRoutes({ help: { path: '/help' } }).addRoutes({ logs: { path: 'logs' } }, 'admin')
    expect(router.current.routes.map(({ path }) => path)).toEqual([
      '/',
      '/admin',
      '/help',
      '/admin/logs',
    ])
    expect((await router.push('help')).status).toBe('done')
    expect((await router.push('logs')).status).toBe('cancelled')
  })

  test('adds none if one is wrong', async () => {
    const { router } = await start({ routes: plain() })
    expect(() => router.addRoutes({ a: { path: '/a' }, b: { path: '/' } })).toThrow(
      routerError('duplicate-route'),
    )
    expect(() => router.addRoutes({ a: { path: 'a' } }, 'nobody')).toThrow(
      routerError('unknown-route'),
    )
    expect(router.getRoute('/a')).toBeUndefined()
    expect(router.current.routes).toHaveLength(1)
  })

  test('shows a route that arrives for the current URL', async () => {
    const { router, history } = await start({
      routes: plain('lost'),
      fallback: { name: 'lost' },
      url: '/late',
    })
    router.addRoutes({ late: { path: '/late' } })
    await settle()
    expect([nameOf(router), history.length]).toEqual(['late', 1])
  })

  test.each([
    ['a hook', (add) => ({ routes: plain(), beforePush: () => (add(), true) })],
    ['a load', (add) => ({ routes: { any: { path: '/:any', load: add } } })],
  ])('shows one that %s adds on the way to it', async (_, options) => {
    const add = () => {
      if (router.getRoute('/late')?.name !== 'late') router.addRoutes({ late: { path: '/late' } })
    }
    const { router } = create({ ...options(add), url: '/late' })
    await settle()
    expect(nameOf(router)).toBe('late')
  })
})
