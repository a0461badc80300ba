import {
  AccessControl,
  defineRoutes,
  ErrorRecovery,
  logNavigation,
  PageMeta,
  QueryStore,
  Router,
  type AccessRequirement,
} from 'svelte-switchyard'
import * as v from 'valibot'
import { typeOf } from './expectType.js'
import { access, query, router, session, type User } from './router.js'

typeOf(query.current.page).is<number>()
typeOf(query.get().sort).is<'name' | 'size' | undefined>()
query.patch({ page: 2, q: undefined, sort: null, tags: ['a'] as const }, { replace: false })
query.update((value) => ({ ...value, page: value.page + 1 }))
// @ts-expect-error a page is a number
query.patch({ page: '2' })
// @ts-expect-error the schema has no such key
query.patch({ size: 2 })
// @ts-expect-error set takes all the values
query.set({ page: 2 })

const loose = new QueryStore(router, { arrayFormat: 'comma' })
typeOf(loose.current.q).is<string | string[] | undefined>()
loose.patch({ page: 2, tags: ['a', 1], open: true, q: null })
// @ts-expect-error a URL holds no objects
loose.patch({ range: { from: 1 } })
// @ts-expect-error no such format
new QueryStore(router, { arrayFormat: 'brackets' })

const words = new QueryStore(router, {
  param: 'filter',
  parse: (text) => ({ words: text.split(' ') }),
  stringify: ({ words = [] }) => words.join(' '),
})
typeOf(words.current.words).is<string[]>()

const checked = new QueryStore(router, {
  schema: v.object({ min: v.optional(v.number(), 0) }),
  param: 'filter',
  parse: (text) => ({ min: text.slice(1) }),
  stringify: ({ min }) => `>${min?.toFixed()}`,
})
typeOf(checked.current.min).is<number>()

access.has({ any: ['read'], all: ['edit'] })
// @ts-expect-error no such permission
access.has({ any: ['delete'] })
// @ts-expect-error no such permission
access.require({ all: ['delete'] })
// @ts-expect-error there may be no user
new AccessControl(session, (user) => user.permissions)

export class OwnerAccess extends AccessControl<User | null> {
  protected override check(requirement: AccessRequirement, user: User | null) {
    return user?.isOwner || super.check(requirement, user)
  }
}

const meta = new PageMeta(router)
meta.setBreadcrumb('post', 'A post')
typeOf(meta.current.title).is<string>()
// @ts-expect-error no such route
meta.setBreadcrumb('page', 'A page')

const recovery = new ErrorRecovery(router, { safeRoute: { name: 'album', params: { id: 1 } } })
typeOf(recovery.current).is<Error | null>()
// @ts-expect-error no such route
new ErrorRecovery(router, { safeRoute: { name: 'home' } })
// @ts-expect-error no such strategy
new ErrorRecovery(router, { strategy: 'retry' })
// @ts-expect-error no such level
logNavigation(router, { level: 'loud' })

const routes = defineRoutes({ home: { path: '/' }, user: { path: '/users/:id' } })
class AppRouter extends Router<typeof routes> {
  visits = 0
}
const app = new AppRouter({ routes })
new QueryStore(app)
new PageMeta(app).setBreadcrumb('user', 'Ann')
new ErrorRecovery(app, { safeRoute: { name: 'home' } })
logNavigation(app)
// @ts-expect-error a subclass keeps its names
new PageMeta(app).setBreadcrumb('post', 'Ann')

export const anyMeta: PageMeta = meta
export const anyRecovery: ErrorRecovery = recovery
export class SiteMeta extends PageMeta {}
new SiteMeta(app)
