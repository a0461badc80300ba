import fc from 'fast-check'
import { Computed, HashHistory, Router } from 'svelte-switchyard'
import { create, nameOf, plain, routerError, start } from './support.js'

const routes = {
  ...plain('a', 'café', 'user-prefs', 'user'),
  u: { path: ['/u/:id', '/member/:id'] },
  posts: { path: '/u/:name/posts' },
  files: { path: '/files/*path' },
  year: { path: /^\/y\/(?<year>\d{4})$/ },
}

describe('opening a URL', () => {
  test.each([
    ['/u/100%', { name: 'u', params: { id: '100%' } }],
    ['/u/%E0%A4%A', { params: { id: '%E0%A4%A' } }],
    ['/u/a%2Fb', { params: { id: 'a/b' } }],
    ['/u/a%252Fb', { params: { id: 'a%2Fb' } }],
    ['/files/a%2Fb/c', { params: { path: ['a/b', 'c'] } }],
    ['/caf%C3%A9', { name: 'café' }],
    ['/CAFE%CC%81', { name: 'café' }],
    ['/?utm=1', { name: 'home', urlQuery: { utm: '1' } }],
    ['/a/?q=1#x', { name: 'a', path: '/a', urlQuery: { q: '1' }, hash: 'x' }],
    ['//a//', { name: 'a', path: '/a' }],
    ['/u/../a', { name: 'a' }],
    ['/?q=100%&n=1', { urlQuery: { q: '100%', n: '1' } }],
    ['/?q=a+b&x=1&x=2&flag&', { urlQuery: { q: 'a b', x: ['1', '2'], flag: '' } }],
    ['/?id=900719925474099312&c=12E41', { urlQuery: { id: '900719925474099312', c: '12E41' } }],
    ['/#caf%C3%A9', { hash: 'café' }],
    ['/#100%', { hash: '100%' }],
    ['/u/new/posts', { name: 'posts', params: { name: 'new' } }],
    ['/y/2024', { name: 'year', params: { year: '2024' } }],
    ['/constructor', { name: '', path: '/constructor', matched: [] }],
  ])('%s', async (url, expected) => {
    const { first, errors } = await start({ routes, url })
    expect(first).toMatchObject({ status: 'done', location: expected })
    expect(errors).toEqual([])
  })

  test('keeps __proto__ and constructor as own keys of the query', async () => {
    const { first } = await start({ routes, url: '/?__proto__=x&constructor=y' })
    expect(Object.entries(first.location.urlQuery)).toEqual([
      ['__proto__', 'x'],
      ['constructor', 'y'],
    ])
  })

  test('never fails, whatever is typed', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(
          fc.oneof(
            fc.constantFrom(...'/\\%?#.&=@: \t', 'u/', '%2e', '%00'),
            fc.string({ unit: 'binary' }),
          ),
        ),
        fc.constantFrom('', '/app'),
        async (parts, basePath) => {
          const { first, errors } = await start({
            routes,
            basePath,
            url: `${basePath}/${parts.join('')}`,
          })
          expect([first.status, first.location.url.host, errors]).toEqual(['done', 'localhost', []])
        },
      ),
      { seed: 1, numRuns: 300 },
    ))

  test('fails cleanly past the limit on length', async () => {
    const { first, router } = await start({ routes, url: '/u/' + 'x'.repeat(70_000) })
    expect(first).toMatchObject({ status: 'failed', error: routerError('url-too-long') })
    expect((await router.push('a')).status).toBe('done')
  })

  test('minds letter case only when asked to', () => {
    expect(create({ routes }).router.getRoute('/A').name).toBe('a')
    expect(create({ routes, caseSensitive: true }).router.getRoute('/A')).toBeUndefined()
  })
})

test('getRoute tells what a URL means, and agrees with a visit', () => {
  const { router } = create({ routes, fallback: { name: 'a' } })
  expect(router.getRoute('/u/1?q=2#z')).toEqual({
    name: 'u',
    params: { id: '1' },
    urlQuery: { q: '2' },
    hash: 'z',
  })
  expect(router.getRoute('/u/%2e%2e/a').name).toBe('a')
  expect(router.getRoute('/nowhere')).toBeUndefined()
})

describe('building a URL', () => {
  test('escapes params and the query', () => {
    const { router } = create({ routes })
    expect(router.nameToPath('u', { id: 'a b/c?d' })).toBe('/u/a%20b%2Fc%3Fd')
    expect(router.nameToPath('u', { id: 0 }, { q: 'a&b', n: [1, 2], no: undefined })).toBe(
      '/u/0?q=a%26b&n=1&n=2',
    )
  })

  test('and going there gives back the same text', () =>
    fc.assert(
      fc.asyncProperty(
        fc.string({ unit: 'grapheme', minLength: 1 }).filter((id) => !/^\.{1,2}$/.test(id)),
        fc.string({ unit: 'binary' }),
        fc.string({ unit: fc.constantFrom(...'a é%#?/\t\n', '%20') }).map((text) => `h${text}`),
        async (id, q, hash) => {
          const { location } = await create({ routes }).router.push('u', { id }, { q }, { hash })
          expect([location.params, location.urlQuery, location.hash]).toEqual([{ id }, { q }, hash])
        },
      ),
      { seed: 2, numRuns: 300 },
    ))
})

describe("a caller's mistake rejects and changes nothing", () => {
  test.each([
    [(router) => router.push('/users'), 'unknown-route', /"\/users".*pushPath.*use:link/],
    [(router) => router.push(undefined), 'unknown-route', /use:link/],
    [(router) => router.push('nope'), 'unknown-route', /"nope".*home/],
    [(router) => router.push('u'), 'missing-param', /"u".*"id"/],
    [(router) => router.push('u', { id: '..' }), 'invalid-param', /"id"/],
    [(router) => router.push('year', { year: 2024 }), 'invalid-route', /RegExp/],
    [(router) => router.pushPath('//other.test'), 'invalid-url', /other/],
    [(router) => router.pushPath('/\\other.test'), 'invalid-url', /other/],
    [(router) => router.pushPath('/\t/other.test'), 'invalid-url', /other/],
    [(router) => router.pushPath('javascript:x'), 'invalid-url', /javascript/],
    [(router) => router.pushPath('a'), 'invalid-url', /starts with/],
    [(router) => router.navigate(undefined), 'invalid-url', /undefined/],
    [(router) => router.backOr({ name: 'nope' }), 'unknown-route', /"nope"/],
    [(router) => router.preload({ name: 'nope' }), 'unknown-route', /"nope"/],
    [(router) => router.pushPath('/' + 'x'.repeat(65_536)), 'url-too-long', /65536/],
    [(router) => router.pushPath('/' + 'é'.repeat(20_000)), 'url-too-long', /65536/],
    [
      (router) => router.pushPath('/a', { state: { deep: [() => {}] } }),
      'invalid-state',
      /function/,
    ],
  ])('%s', async (act, code, words) => {
    const { router, history } = await start({ routes })
    const before = router.current
    await expect(act(router)).rejects.toEqual(routerError(code, words))
    expect(router.current).toBe(before)
    expect([history.url, history.length]).toEqual(['/', 1])
  })
})

describe('a base path', () => {
  test.each([
    ['/app', 'home'],
    ['/app/', 'home'],
    ['/app?x=1', 'home'],
    ['/app/a', 'a'],
    ['/application', ''],
    ['/a', ''],
  ])('opens %s as %j, and leaves the address alone', async (url, name) => {
    const { router, history } = await start({ routes, basePath: '/app', url })
    expect([nameOf(router), history.url]).toEqual([name, url])
  })

  test.each(['/app', 'app', '/app/'])(
    'spelled %j is in hrefs and addresses only',
    async (basePath) => {
      const { router, history } = await start({ routes, basePath, url: '/app' })
      const { location } = await router.push('u', { id: 1 }, { q: 2 })
      expect([location.path, location.url.pathname, history.url]).toEqual([
        '/u/1',
        '/u/1',
        '/app/u/1?q=2',
      ])
      expect([router.nameToPath('a'), router.href({ name: 'a' }), router.href('/')]).toEqual([
        '/a',
        '/app/a',
        '/app/',
      ])
    },
  )

  test('cannot be climbed out of', async () => {
    const { router, history } = await start({ routes, basePath: '/app', url: '/app' })
    await router.pushPath('/../..//a')
    expect([history.url, router.href('/%2e%2e/a')]).toEqual(['/app/a', '/app/a'])
  })

  test('may need escapes', async () => {
    const { router } = await start({ routes, basePath: '/mon été', url: '/mon%20%C3%A9t%C3%A9/a' })
    expect(nameOf(router)).toBe('a')
  })

  test('plays no part in hash mode', async () => {
    const router = new Router({ routes, basePath: '/app', history: new HashHistory() })
    await router.ready
    expect([nameOf(router), router.href('/a')]).toEqual(['home', '#/a'])
    router.destroy()
  })
})

describe('isActive', () => {
  test.each([
    ['/user-prefs', '/user', false, false],
    ['/u/1/posts', '/u/1', true, false],
    ['/u/1/posts', { name: 'u', params: { id: 1 } }, true, false],
    ['/u/12', { name: 'u', params: { id: 1 } }, false, false],
    ['/u/Ann', '/u/ann', false, false],
    ['/U/ann/', { name: 'u', params: { id: 'ann' } }, true, true],
    ['/member/ann', '/u/ann', true, true],
    ['/caf%c3%a9', '/café', true, true],
    ['/a', '/', false, false],
    ['/?q=1', '/', true, true],
    ['/a?page=2&q=x', '/a?page=2', true, true],
    ['/a?page=2', { name: 'a', urlQuery: { page: 3 } }, false, false],
    ['/y/2024', '/y/2024', true, true],
  ])('on %s, for %j', async (url, target, below, exactly) => {
    const { router } = await start({ routes, url })
    expect([router.isActive(target), router.isActive(target, { exact: true })]).toEqual([
      below,
      exactly,
    ])
  })

  test('is false for all before the first commit', () => {
    const { router } = create({ routes })
    expect([router.isActive('/'), router.isActive('/a')]).toEqual([false, false])
  })

  test('follows every move for many links, and wakes few of them', async () => {
    const { router } = await start({ routes })
    let runs = 0
    const active = new Set()
    for (let id = 0; id < 1000; id++) {
      const link = new Computed(() => (runs++, router.isActive(`/u/${id}`)))
      link.subscribe((isActive) => (isActive ? active.add(id) : active.delete(id)))
    }
    runs = 0
    for (const [url, ids] of [
      ['/u/7', [7]],
      ['/u/777/posts', [777]],
      ['/u/77', [77]],
      ['/', []],
    ]) {
      await router.pushPath(url)
      expect([...active]).toEqual(ids)
    }
    expect(runs).toBeLessThan(200)
  })

  test('is tracked, while navigating is not', async () => {
    const { router } = await start({ routes })
    const seen = []
    let runs = 0
    new Computed(() => router.isActive('/a')).subscribe((isActive) => seen.push(isActive))
    new Computed(() => (runs++, void router.push('user'))).subscribe(() => {})
    await router.push('a')
    await router.push('home')
    expect([seen, runs]).toEqual([[false, true, false], 1])
  })
})

describe('under a base path', () => {
  test.each([
    ['//app//a', {}, 'a'],
    ['/APP/a', {}, 'a'],
    ['/APP/a', { caseSensitive: true }, ''],
  ])('%s with %p is the route %p', async (url, options, name) => {
    const { router } = await start({ routes, basePath: '/app', url, ...options })
    expect(nameOf(router)).toBe(name)
  })

  test('an address outside it is not the route that it looks like', async () => {
    const { router, history } = await start({ routes, basePath: '/app', url: '/a' })
    expect(router.isActive('/a')).toBe(false)
    await router.push('a')
    expect([history.url, history.length]).toEqual(['/app/a', 2])
  })
})

test('getRoute reads a query that starts with "?" as a visit does', async () => {
  const { router, first } = await start({ routes, url: '/??x=1' })
  expect(first.location.urlQuery).toEqual({ '?x': '1' })
  expect(router.getRoute('/??x=1').urlQuery).toEqual({ '?x': '1' })
})
