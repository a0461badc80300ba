import { Pattern } from '../../lib/matching/Pattern.js'
import { build, routerError } from './support.js'

describe('a pattern', () => {
  it('lists its params from the left', () => {
    expect(new Pattern('/:a(\\d+){/:b}/*', 'page').names).toEqual(['a', 'b', 'rest'])
    expect(new Pattern(/\/(?<a>x)(y)(?<b>z)?/, 'page').names).toEqual(['a', 'b'])
  })

  it('is a catch-all when it is one wildcard', () => {
    const sources = ['*', '/*all', '/:all+', '/a/*', '/*/a', '/*.md', '/:a', '/', /.*/]
    const catchAlls = sources.filter((source) => new Pattern(source, 'page').isCatchAll)
    expect(catchAlls).toEqual(['*', '/*all', '/:all+'])
  })

  it.each([
    ['/:id/:id', /"id" is used twice/],
    ['/:a:b', /Put text between/],
    ['/:a{-}:b', /Put text between/],
    ['/*a/x/*b', /two wildcards.*RegExp/],
    ['/a/../b', /"\.\." segment/],
    ['./a', /"\." or/],
    ['/a/:', /Missing parameter name/],
    ['/at/12:30', /Missing parameter name/],
    ['/a{/b', /expected \}/],
    ['/search?q=1', /Unexpected \?/],
    ['/(a|b)', /Unexpected \(/],
    ['/:id(\\d+', /Unterminated group/],
    ['/:id(+)', /Nothing to repeat/],
    ['/a' + '{/b}'.repeat(30), /too many optional parts/],
    [undefined, /a string or a RegExp/],
    [7, /a string or a RegExp/],
  ])('%p is refused, with the route and the fault named', (source, fault) => {
    expect(() => new Pattern(source, 'page')).toThrow(routerError('invalid-route', /"page"/))
    expect(() => new Pattern(source, 'page')).toThrow(fault)
  })
})

describe('building', () => {
  it.each([
    ['', undefined, '/'],
    ['Users//new/', {}, '/Users/new'],
    ['/café/a b/c#/@me', {}, '/caf%C3%A9/a%20b/c%23/@me'],
    ['/a%20b/a%2Fb', {}, '/a%20b/a%2Fb'],
    ['/u/:id', { id: 'a b/c?d' }, '/u/a%20b%2Fc%3Fd'],
    ['/u/:id', { id: '100%', extra: {} }, '/u/100%25'],
    ['/u/:id', { id: 0 }, '/u/0'],
    ['/u/:id', { id: '...' }, '/u/...'],
    ['/u/:id(\\d+)', { id: 7 }, '/u/7'],
    ['/post/:id?', { id: 0 }, '/post/0'],
    ['/post/:id?', { id: undefined }, '/post'],
    ['/post{/:id}/edit', { id: null }, '/post/edit'],
    ['/:lang?', undefined, '/'],
    ['/team/:constructor?', {}, '/team'],
    ['/team/:constructor?', { constructor: 'a' }, '/team/a'],
    ['/:a(\\d+)?/:b?', { b: 'x' }, '/x'],
    ['/book{s}', {}, '/books'],
    ['/files/*path', { path: ['a/b', 1] }, '/files/a%2Fb/1'],
    ['/files/:path*', { path: [] }, '/files'],
    ['/files/*/edit', {}, '/files/edit'],
    ['/*/edit', {}, '/edit'],
    ['*', {}, '/'],
    ['/:file.:ext', { file: 'my-app', ext: 'min.js' }, '/my-app.min.js'],
    ['/:file.:ext', { file: 'my-app.min', ext: 'js' }, '/my-app%2Emin.js'],
    ['/:file{.:ext}', { file: 'a.b' }, '/a%2Eb'],
    ['/:slug-:id(\\d+)', { slug: 'top-10', id: 7 }, '/top-10-7'],
  ])('%s with %j gives %s', (source, params, path) => {
    expect(build(source, params)).toBe(path)
  })

  it.each([
    ...['', '.', '..', '\uD83D', 'a\uDE00', NaN, Infinity, true, {}, ['a']].map((id) => [
      '/:id',
      id,
    ]),
    ...[[], 'a/b', ['a', ''], ['..'], [['a']], [null], Array(1)].map((id) => ['/*id', id]),
    ['/:id', Object.create(null)],
    ['/post/:id?', ''],
    ['/:id(\\d+)', 'a'],
    ['/:id(\\d+)+', [1, 'a']],
  ])('%s refuses %p, naming the param and the route', (source, id) => {
    expect(() => build(source, { id })).toThrow(routerError('invalid-param', /"id".*"page"/))
  })

  it.each([
    ['/:a?/:b?', { b: 'x' }],
    ['/log{/:year/:month}', { year: 2024 }],
    ['/:first :last', { first: 'Mary Ann', last: 'Lee' }],
  ])('%s refuses %j, which would be read as other params', (source, params) => {
    expect(() => build(source, params)).toThrow(routerError('invalid-param', /read back/))
  })

  it('asks for each required param that is absent, and takes any placeholder', () => {
    const pattern = new Pattern('/:a(\\d+)/:b?/:toString/*d', 'page')
    expect(pattern.build({ a: null }, (name) => `${name}?`)).toBe('/a%3F/toString%3F/d%3F')
    expect(() => build('/u/:id', undefined)).toThrow('missing id')
  })

  it('is refused for a RegExp', () => {
    expect(() => build(/\/a/, {})).toThrow(routerError('invalid-route', /"page" is a RegExp/))
  })
})
