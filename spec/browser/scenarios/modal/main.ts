import { mount } from 'svelte'
import {
  HashHistory,
  KeepAlive,
  PageMeta,
  QueryStore,
  Router,
  Store,
  Viewport,
} from 'svelte-switchyard'
import Still from '../animated/Still.svelte'
import { gates } from '../app/gates.js'
import Spinner from '../app/Spinner.svelte'
import App from './App.svelte'
import Issue from './Issue.svelte'
import List from './List.svelte'

const user = new Store('ann')
/** What the app's hooks, guards and loads have done, and what the leave hooks are to answer. */
const log = []
const mayLeave = { list: true, issue: true }

const note = (text, answer) => (log.push(text), answer)
const usersOnly = ({ pendingRoute }) =>
  note(`guard ${pendingRoute.name}`, !!user.get() || '/sign-in')
const still = (path, title) => ({ path, title, component: Still, props: { title } })
const title = ({ params }) => `Issue ${params.id}`

async function load({ params: { id } }) {
  await gates.pass('issue')
  if (id === 'broken') throw new Error('No such issue.')
  return id === 'moved' ? { redirect: '/issues/7' } : {}
}

const routes = {
  list: {
    path: '/list',
    component: List,
    guard: usersOnly,
    load: () => note('load list', { data: user.get() }),
    children: { row: { path: ':id', component: Issue, title } },
  },
  issue: { path: '/issues/:id', component: Issue, guard: usersOnly, load, title },
  open: { path: '/open/:id', component: Issue },
  lazy: { path: '/lazy/:id', lazyComponent: { component: () => Issue, loading: Spinner }, load },
  vault: { ...still('/vault', 'Vault'), guard: () => false },
  about: still('/about', 'About'),
  signIn: still('/sign-in', 'Sign in'),
}
/** A layout around the whole app, which each revalidation remounts by giving it another context. */
const shell = {
  path: '',
  component: App,
  query: false,
  load: () => ({ context: { api: {} } }),
  children: routes,
}

const router = new Router({
  history: fixture.isHash ? new HashHistory() : undefined,
  revalidateOn: [user],
  routes: fixture.hasShell ? { shell } : routes,
})
router.on('error', () => {})
if (fixture.keepsList) new KeepAlive(router, { routes: ['list'] })

const meta = new PageMeta(router)
const filters = new QueryStore(router, { route: 'list' })
Object.assign(window, { router, gates, user, log, mayLeave, meta, filters })
document.body.style.margin = '0'
mount(fixture.hasShell ? Viewport : App, {
  target: document.querySelector('#app'),
  props: { router, transition: fixture.shellTransition },
})
