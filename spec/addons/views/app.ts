import {
  AccessControl,
  MemoryHistory,
  moduleRoute,
  PageMeta,
  QueryStore,
  Router,
  Store,
} from 'svelte-switchyard'
import Crash from './Crash.svelte'
import Named from './Named.svelte'
import Search from './Search.svelte'
import * as User from './User.svelte'

/** The props of a `Shell`. */
export async function createApp(url) {
  const routes = {
    search: { path: '/', component: Search },
    named: { path: '/named/:name', component: Named },
    crash: { path: '/crash', component: Crash },
    user: moduleRoute(User),
  }
  const history = new MemoryHistory(url)
  const router = new Router({ routes, history, window: globalThis.window })
  const user = new Store([])
  const access = new AccessControl(user, (permissions) => permissions)
  const [meta, query] = [new PageMeta(router), new QueryStore(router)]
  await router.ready
  return { history, router, user, access, meta, query, onEffect() {} }
}
