import { defineRoutes, moduleRoute, pathRoutes, Router } from 'svelte-switchyard'
import * as Album from './Album.svelte'
import { typeOf } from './expectType.js'
import * as Post from './Post.svelte'
import { access, router } from './router.js'
import Search from './Search.svelte'

router.push('/')
router.push('*')
router.push('post', { slug: 'a' })
router.push('/old/:slug', { slug: 'a' })
router.push('album', { id: 1 })
// @ts-expect-error no such route
router.push('/nowhere')
// @ts-expect-error the param is missing
router.push('/tags/:tag')
// @ts-expect-error the param is called id
router.push('album', { slug: 'a' })

const { location } = router.current
if (location.name === 'post') typeOf(location.data?.heading).is<string | undefined>()
if (location.name === 'album') typeOf(location.data?.tracks).is<string[] | undefined>()
if (location.name === '*') typeOf(location.params.rest).is<string[]>()

const alone = new Router({
  routes: pathRoutes({ '/': Search, '/users/:id': Search }),
  fallback: { name: '/' },
})
alone.push('/users/:id', { id: 1 })
// @ts-expect-error the param is missing
alone.push('/users/:id')

const nested = new Router({
  routes: defineRoutes({
    shop: { path: '/shops/:shop', children: pathRoutes({ 'items/:item': Search }) },
    guarded: { ...moduleRoute(Album), guard: access.require({ all: ['read'] }) },
  }),
})
nested.push('items/:item', { shop: 1, item: 2 })
nested.push('guarded', { id: 1 })
// @ts-expect-error the parent's param is missing
nested.push('items/:item', { item: 2 })

// @ts-expect-error the path has no such param
pathRoutes({ '/users/:id': { load: ({ params }) => ({ data: params.uid }) } })
// @ts-expect-error an entry is no number
pathRoutes({ '/': 1 })
// @ts-expect-error the module exports no pattern
moduleRoute(Post)
// @ts-expect-error this is the component, not its module
moduleRoute(Search)

new Router({
  routes: {
    // @ts-expect-error the denied target is no route
    home: { path: '/', guard: access.require({ all: ['edit'] }, { name: 'signUp' }) },
  },
})
new Router({
  routes: {
    user: { path: '/users/:id' },
    // @ts-expect-error the denied target lacks its param
    home: { path: '/', guard: access.require({ all: ['edit'] }, { name: 'user' }) },
  },
})
