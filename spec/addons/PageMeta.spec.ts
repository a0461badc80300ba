import { jest } from '@jest/globals'
import { PageMeta, Store } from 'svelte-switchyard'
import { mistake, record, routerAt, silence, sleep, View } from './support.js'

let answer, language, albumTitle

beforeEach(() => {
  document.title = 'Site'
  answer = () => true
  language = new Store('en')
  albumTitle = jest.fn(({ data }) => data.heading)
})
afterEach(() => jest.restoreAllMocks())

async function start(url, more = {}) {
  const routes = {
    plain: { path: '/', component: View },
    users: {
      path: '/users',
      breadcrumb: 'Users',
      children: {
        user: {
          path: ':uid',
          component: View,
          guard: () => answer(),
          load: ({ params }) => ({ data: { name: params.uid.toUpperCase() } }),
          title: ({ data }) => data.name,
          breadcrumb: ({ data }) => data.name,
          children: {
            about: { path: 'about', component: View },
            album: {
              path: 'albums/:aid',
              lazyComponent: { component: () => View, loading: View },
              async load({ params }) {
                await sleep(20)
                if (params.aid === 'lost') throw new Error('Lost')
                return { data: { heading: 'Album ' + params.aid } }
              },
              title: albumTitle,
              breadcrumb: ({ data }) => [{ label: 'Albums', path: '/' }, { label: data.heading }],
            },
          },
        },
      },
    },
    missing: { path: '*', component: View },
    ...more,
  }
  const { router } = routerAt(url, { routes })
  router.on('error', () => {})
  const meta = new PageMeta(router)
  await router.ready
  return { router, meta }
}

const labels = (meta) => meta.current.breadcrumbs.map(({ label }) => label)

test('each level is described from its own data, and links to its own URL', async () => {
  const { meta } = await start('/users/ann/albums/1?x=1')
  expect(document.title).toBe('Album 1')
  expect(meta.current).toStrictEqual({
    title: 'Album 1',
    breadcrumbs: [
      { label: 'Users' },
      { label: 'ANN', path: '/users/ann' },
      { label: 'Albums', path: '/' },
      { label: 'Album 1' },
    ],
  })
})

test('a route that only groups is a link if it has an index', async () => {
  const children = { index: { path: '', component: View }, page: { path: ':id', component: View } }
  const { meta } = await start('/docs/1', { docs: { path: '/docs', breadcrumb: 'Docs', children } })
  expect(meta.current.breadcrumbs).toEqual([{ label: 'Docs', path: '/docs' }])
})

test('a route with no title has its parent’s, or the one that the document began with', async () => {
  const { router } = await start('/users/ann/about')
  expect(document.title).toBe('ANN')
  await router.push('plain')
  expect(document.title).toBe('Site')
})

test('it emits only for a change', async () => {
  const { router, meta } = await start('/users/ann')
  const seen = record(meta, ({ title }) => title)
  await router.pushPath('/users/ann?x=1')
  await router.revalidate()
  await router.pushPath('/users/bob')
  expect(seen).toEqual(['ANN', 'BOB'])
})

test('a function is not called while its data is loading, nor after that has failed', async () => {
  const { router, meta } = await start('/users/ann')
  router.pushPath('/users/ann/albums/1')
  await sleep(5)
  expect([router.current.location.name, meta.current.title]).toEqual(['album', 'ANN'])
  await router.pushPath('/users/ann/albums/lost')
  expect([meta.current.title, labels(meta)]).toEqual(['ANN', ['Users', 'ANN']])
  expect(albumTitle).not.toHaveBeenCalled()
})

test('a function is called after a load that gives no data, and follows stores', async () => {
  const title = () => `Help (${language.get()})`
  await start('/help', { help: { path: '/help', component: View, load: () => {}, title } })
  language.set('fr')
  expect(document.title).toBe('Help (fr)')
})

test('a function that throws is reported and left out', async () => {
  const printed = silence('error')
  albumTitle.mockImplementation(({ data }) => data.no.such)
  const { router } = await start('/users/ann/albums/1')
  expect([document.title, router.current.error]).toEqual(['ANN', null])
  expect(printed.mock.calls[0][0]).toMatch('title of route "album"')
})

test.each([[async () => 'Late'], [{ label: 'Lone' }]])(
  '%p is not text, and is reported and left out',
  async (title) => {
    const printed = silence('error')
    const { meta } = await start('/odd', { odd: { path: '/odd', title, breadcrumb: title } })
    expect(meta.current).toEqual({ title: 'Site', breadcrumbs: [] })
    expect(printed.mock.calls[0].join()).toMatch(/title of route "odd".*Give text/)
  },
)

test('false is no title, and no breadcrumb in a list', async () => {
  const odd = { path: '/odd', title: () => false, breadcrumb: [{ label: 'Odd' }, false, null] }
  const { meta } = await start('/odd', { odd })
  expect(meta.current).toEqual({ title: 'Site', breadcrumbs: [{ label: 'Odd' }] })
})

test('a RegExp route, and a parent reached through an alias, have breadcrumbs', async () => {
  const { router, meta } = await start('/2024', {
    year: { path: /^\/(?<year>\d{4})$/, component: View, breadcrumb: ({ params }) => params.year },
    shop: {
      path: ['/shops/:id', '/my-shop'],
      component: View,
      breadcrumb: 'Shop',
      children: { cart: { path: 'cart', component: View } },
    },
  })
  expect(meta.current.breadcrumbs).toEqual([{ label: '2024', path: '/2024' }])
  await router.pushPath('/my-shop/cart')
  expect(meta.current.breadcrumbs).toEqual([{ label: 'Shop' }])
})

test('text stays text', async () => {
  await start('/users/' + encodeURIComponent('</title><b>'))
  expect([document.title, document.querySelector('b')]).toEqual(['</TITLE><B>', null])
})

describe('setTitle and setBreadcrumb', () => {
  test('last through a change of query, and until the path changes', async () => {
    const { router, meta } = await start('/users/ann/about')
    meta.setTitle('About Ann')
    meta.setBreadcrumb('user', 'Ann')
    meta.setBreadcrumb('about', 'About')
    await router.pushPath('/users/ann/about?x=1')
    expect([document.title, labels(meta)]).toEqual(['About Ann', ['Users', 'Ann', 'About']])
    await router.pushPath('/')
    await router.pushPath('/users/ann/about')
    expect([document.title, labels(meta)]).toEqual(['ANN', ['Users', 'ANN']])
  })

  test('relabel the last of a list, and are undone by undefined', async () => {
    const { meta } = await start('/users/ann/albums/1')
    meta.setTitle('Mine')
    meta.setBreadcrumb('album', 'Mine')
    expect(labels(meta).slice(2)).toEqual(['Albums', 'Mine'])
    meta.setTitle(undefined)
    meta.setBreadcrumb('album', undefined)
    expect([document.title, labels(meta).at(-1)]).toEqual(['Album 1', 'Album 1'])
  })

  test('take a breadcrumb with a path of its own', async () => {
    const { meta } = await start('/users/ann/albums/1')
    const [user, album] = [
      { label: 'Ann', path: '/people?q=ann' },
      { label: 'Mine', path: '/mine' },
    ]
    meta.setBreadcrumb('user', user)
    meta.setBreadcrumb('album', album)
    expect([meta.current.breadcrumbs[1], meta.current.breadcrumbs.at(-1)]).toEqual([user, album])
    meta.setBreadcrumb('user', { label: 'Ann' })
    expect(meta.current.breadcrumbs[1]).toEqual({ label: 'Ann', path: '/users/ann' })
  })

  test('ignore any other object, with a warning', async () => {
    const warn = silence('warn')
    const { meta } = await start('/users/ann')
    meta.setTitle(Promise.resolve('Ann'))
    meta.setBreadcrumb('user', { text: 'Ann' })
    expect([document.title, labels(meta)]).toEqual(['ANN', ['Users', 'ANN']])
    expect(warn).toHaveBeenCalledTimes(2)
  })

  test('refuse a name that no route has', async () => {
    const { meta } = await start('/')
    expect(() => meta.setBreadcrumb('usr', 'Ann')).toThrow(mistake('unknown-route', 'usr'))
  })
})

describe('a page that is denied', () => {
  const nothing = { title: 'Site', breadcrumbs: [] }

  test('leaks nothing on first load', async () => {
    answer = () => false
    expect((await start('/users/ann')).meta.current).toEqual(nothing)
  })

  test.each([
    ['refuses', () => false],
    ['throws', () => Promise.reject(new Error('Expired'))],
  ])('leaks nothing once a guard %s, and is described again when let in', async (_, no) => {
    const { router, meta } = await start('/users/ann')
    meta.setTitle('A secret')
    answer = no
    await router.revalidate()
    await router.revalidate()
    expect([meta.current, document.title]).toEqual([nothing, 'Site'])
    answer = () => true
    await router.revalidate()
    expect(document.title).toBe('ANN')
  })

  test('leaves the page that the user is on as it is', async () => {
    const { router } = await start('/users/ann')
    answer = () => Promise.reject(new Error('Expired'))
    await router.pushPath('/users/bob')
    expect(document.title).toBe('ANN')
  })
})

test('destroy gives the title back, and stops following the router', async () => {
  const { router, meta } = await start('/users/ann')
  meta.destroy()
  await router.pushPath('/users/bob')
  expect([document.title, meta.current.title]).toEqual(['Site', 'ANN'])
})
