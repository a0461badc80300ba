import { jest } from '@jest/globals'
import { writable } from 'svelte/store'
import { AccessControl, Computed, Store } from 'svelte-switchyard'
import { mistake, open, record, sleep, View } from './support.js'

const accessFor = (user) => new AccessControl(user, (user) => user?.can)

test.each([
  [{ any: ['edit', 'admin'] }, true],
  [{ any: ['admin'] }, false],
  [{ all: ['read', 'edit'] }, true],
  [{ all: ['read', 'admin'] }, false],
  [{ any: ['read'], all: ['admin'] }, false],
  [{ any: ['admin'], all: ['read'] }, false],
  [{ any: ['constructor'] }, false],
  [{ any: [] }, false],
  [{ all: [] }, true],
  [{}, true],
])('a user who may read and edit meets %j: %s', (requirement, expected) => {
  expect(accessFor(new Store({ can: ['read', 'edit'] })).has(requirement)).toBe(expected)
})

test('permissions may be any iterable, one text, or nothing', () => {
  const held = (can) => [...accessFor(new Store({ can })).current]
  expect([new Set(['a']), 'admin', null, false].map(held)).toEqual([['a'], ['admin'], [], []])
})

test.each([Promise.resolve(['edit']), { edit: true }, true])(
  '%p is no list of permissions',
  (can) => {
    const ask = () => accessFor(new Store({ can })).has({ all: ['edit'] })
    expect(ask).toThrow(mistake('invalid-option', 'list of permissions'))
  },
)

test('has follows any Svelte store', () => {
  const user = writable(null)
  const access = accessFor(user)
  const seen = record(new Computed(() => access.has({ all: ['edit'] })))
  user.set({ can: ['edit'] })
  user.set({ can: ['edit', 'read'] })
  user.set(null)
  expect(seen).toEqual([false, true, false])
})

test.each(['edit', ['edit'], { anyOf: ['edit'] }, { all: 'edit' }, { all: null }, [], undefined])(
  'the requirement %j is a mistake, and never a yes',
  (requirement) => {
    const access = accessFor(new Store(null))
    expect(() => access.has(requirement)).toThrow(mistake('invalid-option', 'not a requirement'))
    expect(() => access.require(requirement)).toThrow(mistake('invalid-option'))
  },
)

test.each([
  [new Set(['edit']), 'Set.* not a requirement'],
  [Promise.resolve({ all: ['edit'] }), 'Promise.* not a requirement'],
  [{ any: [undefined] }, 'undefined'],
  [{ all: new Array(1) }, 'undefined'],
])('%p does not let in a user who is signed out', (requirement, words) => {
  const access = new AccessControl(new Store(null), (user) => [user?.role])
  expect(() => access.has(requirement)).toThrow(mistake('invalid-option', words))
})

test('a user in place of a store is a mistake', () => {
  expect(() => accessFor({ can: [] })).toThrow(mistake('invalid-option', 'store of the user'))
})

describe('as a guard', () => {
  async function openEditor(deniedTarget, user = new Store(null)) {
    const access = accessFor(user)
    const load = jest.fn()
    const routes = {
      signIn: { path: '/sign-in', component: View },
      admin: {
        path: '/admin',
        guard: access.require({ all: ['edit'] }, deniedTarget),
        children: { editor: { path: ':id', component: View, load } },
      },
    }
    return { load, ...(await open('/ADMIN//1/', { routes, revalidateOn: [access] })) }
  }

  test('it refuses, and no load runs', async () => {
    const { router, load } = await openEditor()
    expect(router.current.error.code).toBe('denied')
    expect(load).not.toHaveBeenCalled()
  })

  test.each([
    ['/sign-in', '/sign-in'],
    [{ name: 'signIn' }, '/sign-in'],
    [({ pendingRoute }) => ({ name: 'signIn', urlQuery: pendingRoute.params }), '/sign-in?id=1'],
  ])('it redirects to a denied target (%#)', async (target, url) => {
    expect((await openEditor(target)).history.url).toBe(url)
  })

  test('a denied target that gives true does not let the user in', async () => {
    expect((await openEditor(() => true)).router.current.error.code).toBe('denied')
  })

  test('with revalidateOn, signing out leaves the page', async () => {
    const user = new Store({ can: ['edit'] })
    const { router } = await openEditor('/sign-in', user)
    expect(router.current.location.name).toBe('editor')
    user.set(null)
    await sleep()
    expect(router.current.location.name).toBe('signIn')
  })
})

test('a subclass decides in check, where only true allows', () => {
  class OwnerAccess extends AccessControl {
    user = 'its own'
    check(requirement, user) {
      return user.answer ?? super.check(requirement, user)
    }
  }
  const user = new Store({})
  const guard = new OwnerAccess(user, () => []).require({ all: ['edit'] })
  const seen = record(new Computed(() => guard()))
  user.set({ answer: true })
  user.set({ answer: Promise.resolve(false) })
  expect(seen).toEqual([false, true, false])
})
