import { moduleRoute, pathRoutes } from 'svelte-switchyard'
import { mistake, open, View } from './support.js'
import * as User from './views/User.svelte'

describe('pathRoutes', () => {
  const routes = pathRoutes({
    '/': View,
    '/old/:id': '/new/:id',
    '/new/:id': { name: 'item', lazyComponent: async () => View },
    '/shop': { component: View, children: pathRoutes({ ':item': View }) },
    '*': View,
  })

  test.each([
    ['/', '/', {}],
    ['/old/7', 'item', { id: '7' }],
    ['/shop/hat', ':item', { item: 'hat' }],
    ['/a/b', '*', { rest: ['a', 'b'] }],
  ])('%s leads to the route named %s', async (url, name, params) => {
    const { router } = await open(url, { routes })
    expect(router.current.location).toMatchObject({ name, params })
  })

  test('a name that is taken is an error, where an object would lose a route', () => {
    const twice = () => pathRoutes({ '/': View, '/a': { name: '/', component: View } })
    expect(twice).toThrow(mistake('duplicate-route', '"/"'))
  })

  test('a name that objects have is an ordinary one', () => {
    const named = pathRoutes({ '/a': { name: '__proto__' }, '/b': { name: 'constructor' } })
    expect(Object.keys(named)).toEqual(['__proto__', 'constructor'])
  })

  test.each([undefined, new Map([['/', View]])])('the table %p is an error', (table) => {
    expect(() => pathRoutes(table)).toThrow(mistake('invalid-option', 'keyed by path'))
  })

  test.each([[undefined], [1], [[View]], [{ path: '/b' }], [Promise.resolve(User)]])(
    'the entry %p is an error',
    (entry) => {
      expect(() => pathRoutes({ '/a': entry })).toThrow(mistake('invalid-route', '"/a"'))
    },
  )
})

describe('moduleRoute', () => {
  test('the module’s pattern, load and guard make the route', async () => {
    const { router } = await open('/users/ann', { routes: { user: moduleRoute(User) } })
    expect(router.current.location).toMatchObject({ name: 'user', data: 'ANN' })
    expect((await router.push('user', { id: 'root' })).status).toBe('cancelled')
  })

  test('load is optional', () => {
    expect(moduleRoute({ default: View, pattern: '/' })).toStrictEqual({
      path: '/',
      component: View,
    })
  })

  test.each([User.default, { default: View }, undefined])(
    'anything less is an error (%#)',
    (module) => {
      expect(() => moduleRoute(module)).toThrow(mistake('invalid-route', 'import \\* as'))
    },
  )
})
