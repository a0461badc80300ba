import { jest } from '@jest/globals'
import { Router } from 'svelte-switchyard'
import { plain, settle, start, view } from './support.js'

const routes = { ...plain('a', 'b'), u: { path: '/u/:id' } }

test("a subclass's fields are in place for the first navigation", async () => {
  class Recording extends Router {
    visits = []
    committed(location) {
      super.committed(location)
      this.visits.push(location.name)
    }
  }
  const { router } = await start({ Class: Recording, routes })
  await router.push('a')
  expect(router.visits).toEqual(['home', 'a'])
})

test('fields of any name leave the router whole', async () => {
  class Crowded extends Router {
    history = null
    routes = null
    state = null
    location = null
    options = null
  }
  const { router } = await start({ Class: Crowded, routes })
  expect((await router.push('a')).status).toBe('done')
})

test('every way to a new URL goes through navigate, and detached back through its override', async () => {
  const calls = []
  class Watching extends Router {
    navigate(target, options) {
      calls.push(target.name ?? target)
      return super.navigate(target, options)
    }
    back() {
      calls.push('back')
      super.back()
    }
  }
  const { router } = await start({ Class: Watching, routes })
  await router.backOr('/b')
  await router.push('a')
  await router.replace('u', { id: 1 })
  await router.pushPath('/a')
  router.back.call(undefined)
  await settle()
  expect([calls, router.current.location.name]).toEqual([['/b', 'a', 'u', '/a', 'back'], 'u'])
})

test('authorize can decide ahead of the hooks, or leave it to them', async () => {
  class Closed extends Router {
    authorize(navigation) {
      return navigation.pendingRoute.name === 'a' ? '/b' : super.authorize(navigation)
    }
  }
  const beforePush = jest.fn(() => true)
  const { first } = await start({ Class: Closed, routes, beforePush, url: '/a' })
  expect([first.location.name, beforePush.mock.calls.length]).toEqual(['b', 1])
})

test('loadView can retry an import', async () => {
  class Retrying extends Router {
    loadView(route) {
      return super.loadView(route).catch(() => super.loadView(route))
    }
  }
  const lazyComponent = jest.fn(view).mockRejectedValueOnce('offline')
  const { first } = await start({ Class: Retrying, routes: { home: { path: '/', lazyComponent } } })
  expect(first.status).toBe('done')
})

test('handleError decides which errors listeners hear of', async () => {
  class Quiet extends Router {
    handleError(error) {
      if (error !== '/a') super.handleError(error)
    }
  }
  const beforePush = ({ pendingRoute }) => Promise.reject(pendingRoute.path)
  const { router, errors } = await start({ Class: Quiet, routes, beforePush })
  expect((await router.push('a')).status).toBe('failed')
  await settle()
  expect(errors).toEqual(['/'])
})

test('missingParam can give a placeholder', async () => {
  class Lenient extends Router {
    missingParam(routeName, param) {
      return `${routeName}-${param}`
    }
  }
  const { router } = await start({ Class: Lenient, routes })
  expect(router.nameToPath('u')).toBe('/u/u-id')
})
