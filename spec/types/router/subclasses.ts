import {
  defineRoutes,
  Router,
  type PendingNavigation,
  type Route,
  type RouteDefinitions,
  type RouteLocation,
  type RouterOptions,
} from 'svelte-switchyard'
import { typeOf } from '../expect.js'

const routes = defineRoutes({
  home: { path: '/' },
  user: {
    path: '/users/:uid',
    guard: () => ({ name: 'home' }),
    load: ({ params }) => ({ data: params.uid.length }),
    children: { album: { path: ':aid', title: ({ params }) => params.uid + params.aid } },
  },
})

class App extends Router<typeof routes> {
  visits: string[] = []

  constructor() {
    super({ routes, fallback: { name: 'home' }, beforePush: () => ({ name: 'home' }) })
  }

  showUser(uid: string) {
    // @ts-expect-error it needs params
    this.push('user')
    return this.push('user', { uid })
  }

  protected override async authorize(navigation: PendingNavigation) {
    return navigation.pendingRoute.path === '/x'
      ? ({ name: 'home' } as const)
      : super.authorize(navigation)
  }

  protected override loadView(route: Route) {
    return super.loadView(route)
  }

  protected override committed(location: RouteLocation) {
    super.committed(location)
    this.visits.push(location.name)
  }

  protected override missingParam() {
    return '-'
  }
}

const app = new App()
app.push('album', { uid: 1, aid: 2 })
// @ts-expect-error no such route
app.push('nowhere')
const { location } = app.current
if (location.name === 'user') typeOf(location.data).is<number | undefined>(true)
export const plain: Router = app

/** With no constructor of its own. */
class Short extends Router<typeof routes> {}
new Short({ routes }).push('user', { uid: 1 })

/** For any routes. */
class Counting<const Routes, const Shape> extends Router<Routes, Shape> {
  count = 0
  constructor(options: RouterOptions<Routes, Shape>) {
    super(options)
  }
}
const counting = new Counting({
  routes: { item: { path: '/:id', load: ({ params }) => ({ data: params.id }) } },
})
counting.push('item', { id: 1 })
// @ts-expect-error it needs params
counting.push('item')

/** Unchecked. */
class Loose extends Router {}
new Loose({ routes: { item: { path: '/:id', load: ({ params }) => ({ data: params.id }) } } }).push(
  'any',
)

// A table in parts, and one that is made at run time.
const joined = new Router({ routes: { ...routes, help: { path: '/help' } } })
joined.push('album', { uid: 1, aid: 2 })
// @ts-expect-error a target in a part is checked once the table is whole
new Router({ routes: defineRoutes({ a: { path: '/', guard: () => ({ name: 'nowhere' }) } }) })
declare const generated: RouteDefinitions
new Router({ routes: generated, fallback: { name: 'anything' } }).push('anything', { id: 1 })
