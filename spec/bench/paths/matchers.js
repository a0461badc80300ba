// Each library, set up for a list of paths. `find` is what is timed; `read` turns its result into
// the path that matched and the params.
import {
  BaseRootRoute,
  BaseRoute,
  createNonReactiveMutableStore,
  createNonReactiveReadonlyStore,
  RouterCore,
} from '@tanstack/router-core'
import findMyWay from 'find-my-way'
import { match } from 'path-to-regexp'
import { addRoute, createRouter, findRoute } from 'rou3'
import { compileRouter } from 'rou3/compiler'
import { createRouterMatcher } from 'vue-router'
import { Router } from '../../../dist/core.js'
import { OURS } from '../measure.js'

function rou3Router(paths) {
  const router = createRouter()
  for (const path of paths) addRoute(router, 'GET', path, path)
  return router
}

export const matchers = {
  [OURS](paths) {
    const router = new Router({ routes: Object.fromEntries(paths.map((path) => [path, { path }])) })
    return { find: (url) => router.getRoute(url), read: ({ name, params }) => [name, params] }
  },

  'find-my-way'(paths) {
    const router = findMyWay()
    for (const path of paths) router.on('GET', path, () => {}, path)
    return { find: (url) => router.find('GET', url), read: ({ store, params }) => [store, params] }
  },

  rou3(paths) {
    const router = rou3Router(paths)
    return {
      find: (url) => findRoute(router, 'GET', url),
      read: ({ data, params }) => [data, params],
    }
  },

  'rou3, compiled'(paths) {
    const find = compileRouter(rou3Router(paths))
    return { find: (url) => find('GET', url), read: ({ data, params }) => [data, params] }
  },

  'TanStack Router'(paths) {
    const root = new BaseRootRoute()
    const toRoute = (path) =>
      new BaseRoute({ getParentRoute: () => root, path: path.replaceAll(':', '$') })
    const router = new RouterCore({ routeTree: root.addChildren(paths.map(toRoute)) }, () => ({
      createMutableStore: createNonReactiveMutableStore,
      createReadonlyStore: createNonReactiveReadonlyStore,
      batch: (run) => run(),
    }))
    return {
      find: (url) => router.getMatchedRoutes(url),
      read: ([, params, route]) => [route.fullPath.replaceAll('$', ':'), params],
    }
  },

  'vue-router'(paths) {
    const matcher = createRouterMatcher(
      paths.map((path) => ({ path, name: path, component: {} })),
      {},
    )
    return { find: (path) => matcher.resolve({ path }), read: ({ name, params }) => [name, params] }
  },

  'path-to-regexp, scanned'(paths) {
    // The first match wins, so static segments must sort ahead of params.
    const sortKey = (path) => path.replace(/:\w+/g, '~')
    const routes = paths
      .toSorted((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1))
      .map((path) => ({ path, test: match(path) }))
    return {
      find(url) {
        for (const { path, test } of routes) {
          const found = test(url)
          if (found) return [path, found.params]
        }
        return undefined
      },
      read: (found) => found,
    }
  },
}
