import { Router, type BeforePushHook, type RouteGuard } from 'svelte-switchyard'
import { typeOf } from '../expect.js'
import { router } from './inference.js'

declare const isSignedIn: boolean

router.addBeforePushHook('returns', ({ pendingRoute }) => {
  if (pendingRoute.name !== 'user') return true
  typeOf(pendingRoute.params.uid).is<string>(true)
  return { name: 'post', params: { id: pendingRoute.params.uid } }
})
router.addBeforePushHook('async', async () => isSignedIn || { name: 'home' })
router.addBeforePushHook('calls', ({ resolve, reject }) => {
  if (isSignedIn) resolve()
  else reject({ name: 'home' })
})
router.addBeforePushHook('calls later', async ({ resolve }) => resolve())
// @ts-expect-error one branch gives no answer
router.addBeforePushHook('silent branch', () => {
  if (isSignedIn) return true
})
// @ts-expect-error no such route
router.addBeforePushHook('wrong name', () => ({ name: 'nowhere' }))
// @ts-expect-error no such route
router.addBeforePushHook('wrong name', ({ reject }) => reject({ name: 'nowhere' }))
router.addBeforeLeaveHook(({ from, to }) => from.name === to.name, { isDirty: () => true })
// @ts-expect-error a leave hook cannot redirect
router.addBeforeLeaveHook(() => '/')

// Hooks and guards that are written for any router fit a typed one.
const anyHook: BeforePushHook = ({ pendingRoute }) => pendingRoute.path !== '/closed'
const anyGuard: RouteGuard = () => isSignedIn || { name: 'home' }
router.addBeforePushHook('shared', anyHook)
new Router({ routes: { home: { path: '/', guard: [anyGuard] } }, beforePush: anyHook })

new Router({ routes: { home: { path: '/' } }, beforePush: () => ({ name: 'home' }) })
new Router({ routes: { home: { path: '/' } }, beforePush: async () => ({ name: 'home' }) })
// @ts-expect-error no such route
new Router({ routes: { home: { path: '/' } }, beforePush: () => ({ name: 'nowhere' }) })
// @ts-expect-error no such route
new Router({ routes: { home: { path: '/' } }, fallback: { name: 'nowhere' } })
// @ts-expect-error no such route
new Router({ routes: { home: { path: '/', guard: () => ({ name: 'nowhere' }) } } })
// @ts-expect-error no such route
new Router({ routes: { home: { path: '/', redirect: { name: 'nowhere' } } } })
// @ts-expect-error no such route
new Router({ routes: { home: { path: '/', load: () => ({ redirect: { name: 'nowhere' } }) } } })
// @ts-expect-error no such param
new Router({ routes: { home: { path: '/:id', load: ({ params }) => ({ data: params.di }) } } })
// @ts-expect-error no such option
new Router({ routes: { home: { path: '/', titel: 'Home' } } })
// @ts-expect-error a route needs a path
new Router({ routes: { home: { title: 'Home' } } })

// Hooks and guards that are written with `then`.
declare const reply: Promise<{ ok: boolean }>
router.addBeforePushHook('then', () => reply.then(({ ok }) => ok || { name: 'home' }))
router.addBeforePushHook('catch', () => reply.then(({ ok }) => ok).catch(() => ({ name: 'home' })))
router.addBeforePushHook('then calls', ({ resolve }) => reply.then(() => resolve()))
new Router({
  routes: { home: { path: '/', guard: () => reply.then(({ ok }) => ok || { name: 'home' }) } },
  beforePush: () => reply.then(({ ok }) => ok || { name: 'home' }),
})
// @ts-expect-error no such route
router.addBeforePushHook('wrong name', () => reply.then(({ ok }) => ok || { name: 'nowhere' }))
// @ts-expect-error one branch gives no answer
router.addBeforePushHook('silent then', () => reply.then(({ ok }) => (ok ? true : undefined)))
// @ts-expect-error one branch gives no answer
router.addBeforePushHook('silent async', async () => (isSignedIn ? true : undefined))
