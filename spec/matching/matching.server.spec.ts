import { RouteMatcher } from 'svelte-switchyard/core'
import { paramsFor, treeOf } from './support.js'

const matches = (source, path, params) => expect(paramsFor(source, path)).toEqual(params)

describe('each spelling of a pattern', () => {
  it.each([
    ['/', '/', {}],
    ['', '/', {}],
    ['users/:id/', '/users/7', { id: '7' }],
    ['/users/:id', '/users', undefined],
    ['/users/:id', '/users/7/posts', undefined],
    ['/:café/:"user-id"', '/a/b', { café: 'a', 'user-id': 'b' }],
    ['/a\\:b\\*\\(c\\)', '/a:b*(c)', {}],
    ['/:file.:ext', '/app.min.js', { file: 'app', ext: 'min.js' }],
    ['/:file.:ext', '/app', undefined],
    ['/:file.json', '/a.json.json', { file: 'a.json' }],
    ['/:file.json', '/axjson', undefined],
    ['/@:user', '/@ann', { user: 'ann' }],
    ['/:base...:head', '/v1.2...v1.3', { base: 'v1.2', head: 'v1.3' }],
    ['/post{/:id}', '/post', {}],
    ['/post{/:id}', '/post/7', { id: '7' }],
    ['/post/:id?', '/post', {}],
    ['/post/:id?', '/post/7', { id: '7' }],
    ['/:lang?/about', '/about', {}],
    ['/:a?/:b?', '/1', { a: '1' }],
    ['/log{/:year{/:month}}', '/log/2024', { year: '2024' }],
    ['/:file.:ext?', '/app', { file: 'app' }],
    ['/:file{.:ext}', '/app.js', { file: 'app', ext: 'js' }],
    ['/book{s}', '/book', {}],
    ['/files/*path', '/files/a/b', { path: ['a', 'b'] }],
    ['/files/*path', '/files', undefined],
    ['/files/:path+', '/files/a', { path: ['a'] }],
    ['/files/:path+', '/files/', undefined],
    ['/files/:path*', '/files', { path: [] }],
    ['/files/*', '/files/a/b', { rest: ['a', 'b'] }],
    ['/files/*', '/filesystem', undefined],
    ['/files{/*path}', '/files', {}],
    ['*', '/', { rest: [] }],
    ['*', '/a/b', { rest: ['a', 'b'] }],
    ['/*path/edit', '/a/edit/edit', { path: ['a', 'edit'] }],
    ['/*path/edit', '/edit', undefined],
    ['/:repo/*/:file', '/a/b', { repo: 'a', rest: [], file: 'b' }],
    ['/:repo/*/:file', '/ab', undefined],
    ['/docs/*path.md', '/docs/a/b.md', { path: ['a', 'b'] }],
    ['/:dir/*.md', '/a.md', undefined],
    ['/*path.:ext', '/a.b/c.d', { path: ['a.b', 'c'], ext: 'd' }],
    ['/users/:id(\\d+)', '/users/12', { id: '12' }],
    ['/users/:id(\\d+)', '/users/12a', undefined],
    ['/users/:id(\\d+)?', '/users', {}],
    ['/:ids(\\d+)+', '/1/2', { ids: ['1', '2'] }],
    ['/:ids(\\d+)+', '/1/b', undefined],
    ['/:all(.*)*', '/a/b', { all: ['a', 'b'] }],
    ['/:one(.*)', '/a/b', undefined],
    ['/:lang(en|fr)', '/english', undefined],
    ['/:lang(en|fr)', '/EN', undefined],
    ['/:v((?:\\d+\\.){2}[)\\d]\\))/x', '/1.2.3)/x', { v: '1.2.3)' }],
    ['/:word(\\p{L}+)', '/caf%C3%A9', { word: 'café' }],
    ['/:zip(\\d+\\-\\d+)', '/1-2', { zip: '1-2' }],
    ['/:size(\\d+)px', '/12px', { size: '12' }],
    ['/:slug-:id(\\d+)', '/top-10-tips-7', { slug: 'top-10-tips', id: '7' }],
    ['/:month(\\d+-\\d+)-:slug', '/2024-05-a-b', { month: '2024-05', slug: 'a-b' }],
  ])('%s reads %s as %j', matches)
})

describe('a RegExp', () => {
  it.each([
    [/\/item\/(?<id>\d+)/, '/item/7', { id: '7' }],
    [/\/item\/(?<id>\d+)/, '/item/7/edit', undefined],
    [/\/item\/(?<id>\d+)/, '/old/item/7', undefined],
    [/\/a|\/b/, '/a/c', undefined],
    [/^\/(a|b)$/, '//b/', {}],
    [/^\/a\/$/, '/a', {}],
    [/^\/$/, '/', {}],
    [/^\/a$/, '/A', undefined],
    [/^\/a$/i, '/A', {}],
    [/^\/a$/m, '/a%0Ab', undefined],
    [/^\/a(?:\/(?<id>\d+))?$/, '/a', {}],
    [/^\/café\/(?<id>[^/]+)$/, '/caf%C3%A9/a%2Fb%2525', { id: 'a/b%25' }],
    [/^\/(?<id>[^/]+)$/, '/%41%', { id: '%41%' }],
  ])('%p reads %s as %j', matches)

  it('keeps no position between matches', () => {
    const tree = treeOf([/\/a/gy])
    expect([tree.match('/a')?.params, tree.match('/a')?.params]).toEqual([{}, {}])
  })
})

describe('params', () => {
  it.each([
    ['/u/:id', '/u/100%', { id: '100%' }],
    ['/u/:id', '/u/%E0%A4%A', { id: '%E0%A4%A' }],
    ['/u/:id', '/u/a%2Fb', { id: 'a/b' }],
    ['/u/:id', '/u/a%252Fb', { id: 'a%2Fb' }],
    ['/u/:id', '/U/Ann+Lee', { id: 'Ann+Lee' }],
    ['/u/:id', '/u/e%CC%81', { id: 'e\u0301' }],
    ['/:a/:b', '/%20%/%20', { a: '%20%', b: ' ' }],
    ['/files/*path', '/files/a%2Fb/c', { path: ['a/b', 'c'] }],
    ['/files/*path', '/files/%20%/%2520/%0A', { path: ['%20%', '%20', '\n'] }],
    ['/:file.:ext', '/a%2Eb%252E.%2F', { file: 'a.b%2E', ext: '/' }],
    ['/:file.:ext', '/100%.%41', { file: '100%', ext: '%41' }],
    ['/:a,:b', '/1%2C2,3', { a: '1,2', b: '3' }],
    ['/:"count"d:sides', '/%3Dd6', { count: '=', sides: '6' }],
  ])('of %s are decoded once, per segment, in %s', matches)

  it('are a new object with no prototype each time', () => {
    const tree = treeOf(['/a', '/:__proto__/:constructor'])
    expect(tree.match('/a').params).not.toBe(tree.match('/a').params)
    const { params } = tree.match('/x/y')
    expect(Object.getPrototypeOf(params)).toBeNull()
    expect(Object.keys(params)).toEqual(['__proto__', 'constructor'])
  })

  it('have no key for an absent one', () => {
    expect(Object.keys(paramsFor('/post/:id?', '/post'))).toEqual([])
    expect(Object.keys(paramsFor(/\/post(?<id>\d)?/, '/post'))).toEqual([])
  })
})

describe('static text', () => {
  it.each([
    ['/About', '/aBOUT'],
    ['/about', '/%61bout'],
    ['/café', '/caf%C3%A9'],
    ['/café', '/CAF%c3%89'],
    ['/café', '/cafe%CC%81'],
    ['/cafe\u0301', '/café'],
    ['/caf%C3%A9', '/café'],
    ['/café-:id', '/CAFE%CC%81-1'],
    ['/cafe\u0301-:id', '/caf%C3%A9-1'],
    ['/*path/café', '/a/CAF%C3%89'],
    ['/sign-in/*', '/sign%2Din/a'],
    ['/sign-in/:a.:b', '/sign%2Din/a.b'],
    ['/@me/*', '/%40me'],
    ['/@:user', '/%40ann'],
    ['/a b/100%', '/a%20b/100%25'],
    ['/<0>/:a.b', '/%3C0%3E/a.b'],
    ['/a/b', '//a///b//'],
  ])('of %s matches %s', (source, path) => {
    expect(paramsFor(source, path)).toBeDefined()
  })

  it.each(['/constructor', '/__proto__', '/a/toString', '/a%2Fb', '/%2561/b'])(
    'misses %s',
    (path) => expect(paramsFor('/a/b', path)).toBeUndefined(),
  )

  it('is not decoded twice', () => {
    expect(paramsFor('/%2561', '/%61')).toBeUndefined()
    expect(paramsFor('/%2561', '/%2561')).toEqual({})
  })

  it('can be made to tell letter cases apart', () => {
    const tree = treeOf(['/about', '/About', '/v:n', '/*path/edit', '/café'], true)
    const paths = ['/about', '/About', '/ABOUT', '/V1', '/a/EDIT', '/cafe%CC%81']
    const found = paths.map((path) => tree.match(path)?.value)
    expect(found).toEqual(['/about', '/About', undefined, undefined, undefined, '/café'])
  })
})

describe('a path of the greatest length', () => {
  const tree = treeOf([
    ...['/a/b', '/:a-:b-:c-:d.x', '/:slug-:id([a-z-]+)/x', '/*path/a/a/x', '/*path.:ext/x'],
    ...['/:a/:b/:c/x', '/*path/:a-:b/x', '/:a?/:b?/:c?/:d?/x', '*'],
  ])

  it.each(['/', '/a', 'a', '-', 'a.', '%', '%C3', '%25', '\u0301\u0316', '\uD83D'])(
    'made of %j reaches the catch-all',
    (piece) => expect(tree.match('/'.padEnd(65_534, piece) + '/!').value).toBe('*'),
  )
})

test('static siblings that look alike from their ends are told apart, in any spelling', () => {
  const names = ['team', 'term', 'a b', 'a.b', 'Tram', 'größe', 'K']
  const matcher = new RouteMatcher({
    '/:other': 'other',
    ...Object.fromEntries(names.map((name) => [`/${name}`, name])),
  })
  const paths = [
    '/team',
    '/TERM',
    '/a b',
    '/a%20b',
    '/a%2Eb',
    '/tram',
    '/t%72am',
    '/GRÖßE',
    '/\u212a',
    '/trim',
  ]
  expect(paths.map((path) => matcher.match(path).value)).toEqual([
    'team',
    'term',
    'a b',
    'a b',
    'a.b',
    'Tram',
    'Tram',
    'größe',
    'K',
    'other',
  ])
})

test('thousands of mixed segments can be siblings', () => {
  const routes = Array.from({ length: 12_000 }, (_, n) => [`/p${10_000 + n}-:id`, n])
  expect(new RouteMatcher(Object.fromEntries(routes)).match('/p10007-x').value).toBe(7)
})
