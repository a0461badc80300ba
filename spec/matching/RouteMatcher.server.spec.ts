import { RouteMatcher } from 'svelte-switchyard/core'
import { routerError } from './support.js'

describe('RouteMatcher', () => {
  const routes = { '/': 'home', '/items/:id': 'item' }

  it('gives the value and the params, or undefined', () => {
    const matcher = new RouteMatcher(routes)
    expect(matcher.match('/items/a%20b')).toEqual({ value: 'item', params: { id: 'a b' } })
    expect(matcher.match('/constructor')).toBeUndefined()
  })

  it.each([0, '', null, undefined])('holds the value %p', (value) => {
    expect(new RouteMatcher({ '/a': value }).match('/a')).toEqual({ value, params: {} })
  })

  it.each(['/items/1/?q=/2#/3', 'items/1', '/a/../items/./1', '\\items\\1'])(
    'reads only the resolved path of %s',
    (path) => expect(new RouteMatcher(routes).match(path)?.params).toEqual({ id: '1' }),
  )

  it.each([
    ['/app', '/app', 'home'],
    ['/app', '/app/', 'home'],
    ['/app', '/app?q=1', 'home'],
    ['/app', '/application', undefined],
    ['/app', '/', undefined],
    ['/app', '/items/1', undefined],
    ['/app', '/app/../items/1', undefined],
    ['app/v2/', '/APP/v2/items/1', 'item'],
    ['/café', '/caf%C3%A9', 'home'],
    ['/:app', '/x', undefined],
    ['/', '/items/1', 'item'],
  ])('under the base %s reads %s as %s', (base, path, value) => {
    expect(new RouteMatcher(routes, base).match(path)?.value).toBe(value)
  })

  it('refuses a wrong table at once', () => {
    expect(() => new RouteMatcher({ '/:': 1 })).toThrow(routerError('invalid-route', /"\/:"/))
    expect(() => new RouteMatcher({ '/:a': 1, '/:b': 2 })).toThrow(
      routerError('duplicate-route', /:a.*:b/),
    )
  })
})
