import { Router } from 'svelte-switchyard'
import { typeOf } from '../expect.js'

declare const isSignedIn: boolean
declare function fetchUser(id: string, signal: AbortSignal): Promise<{ nick: string }>

export const router = new Router({
  services: { api: { version: 2 } },
  routes: {
    home: { path: '/', props: { nav: 'Home' } },
    user: {
      path: '/users/:uid',
      load: async ({ params, signal, services }) => {
        typeOf(params).is<{ uid: string }>(true)
        typeOf(services.api.version).is<number>(true)
        if (!isSignedIn) return { redirect: { name: 'home' } }
        return { data: await fetchUser(params.uid, signal) }
      },
      title: ({ params }) => params.uid,
      children: {
        profile: { path: '' },
        album: {
          path: 'albums/:aid',
          guard: () => isSignedIn || { name: 'home' },
          load: ({ params }) => {
            typeOf(params).is<{ uid: string; aid: string }>(true)
            return { data: [params.aid] }
          },
        },
      },
    },
    post: { path: '/post/:id?' },
    files: { path: '/files/*path' },
    old: { path: '/people/:uid', redirect: { name: 'user' } },
    older: { path: '/folk/:id', redirect: ({ params }) => `/users/${params.id}` },
    year: { path: /^\/(?<year>\d{4})$/ },
    missing: { path: '/404' },
  },
  fallback: { name: 'missing', replace: false },
  beforePush: ({ pendingRoute }) =>
    pendingRoute.name === 'home' || isSignedIn ? true : { name: 'home' },
})

// Names and params
router.push('home')
router.push('user', { uid: 1 }, { tab: 'all' }, { keepScroll: true })
router.replace('album', { uid: 'ann', aid: 'x' })
router.push('post')
router.push('files', { path: ['a', 'b'] })
router.navigate({ name: 'user', params: { uid: 'ann' }, hash: 'top' })
router.href('/anything')
router.nameToPath('post', { id: 3 })
// @ts-expect-error no such route
router.push('hom')
// @ts-expect-error it needs params
router.push('user')
// @ts-expect-error a child needs its parent's params too
router.push('album', { aid: 'x' })
// @ts-expect-error no such param
router.push('user', { uid: 'ann', id: 'ann' })
// @ts-expect-error this route has no params
router.push('home', { uid: 'ann' })
// @ts-expect-error a wildcard takes a list
router.push('files', { path: 'a/b' })
// @ts-expect-error it needs params
router.navigate({ name: 'user' })
// @ts-expect-error no such route
router.isActive({ name: 'nowhere' })
// @ts-expect-error it needs params
router.nameToPath('user')

// A menu pushes any of the names.
for (const { name, props } of router.current.routes) if (props.nav) router.push(name)

// A location narrows by name.
const { location } = router.current
if (location.name === 'user') {
  typeOf(location.params).is<{ uid: string }>(true)
  typeOf(location.data).is<{ nick: string } | undefined>(true)
}
if (location.name === 'profile') typeOf(location.data).is<{ nick: string } | undefined>(true)
if (location.name === 'album') typeOf(location.data).is<string[] | undefined>(true)
// @ts-expect-error no such route
if (location.name === 'nowhere') router.back()

const match = router.getRoute('/post/1')
if (match?.name === 'post') typeOf(match.params).is<{ id?: string }>(true)
router.on('updated', (to) => to.name === 'files' && typeOf(to.params.path).is<string[]>(true))
// @ts-expect-error no such event
router.on('update', () => {})

// A typed router will do wherever any router is wanted.
export const plain: Router = router
plain.push('whatever', { any: 'thing' })
plain.push('whatever')
typeOf(plain.current.location.name).is<string>(true)

// `addRoutes` gives the same router back, knowing of the new routes.
const grown = router
  .addRoutes({ help: { path: '/help/:topic', load: ({ params }) => ({ data: params.topic }) } })
  .addRoutes(
    { photo: { path: 'photos/:pid', load: ({ params }) => ({ data: params.uid }) } },
    'user',
  )
grown.push('help', { topic: 'routes' })
grown.push('photo', { uid: 1, pid: 2 })
grown.push('album', { uid: 1, aid: 2 })
// @ts-expect-error it needs its parent's params too
grown.push('photo', { pid: 2 })
plain.addRoutes({ more: { path: 'more' } }, 'anything').push('whatever')
