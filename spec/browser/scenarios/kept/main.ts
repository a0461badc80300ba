import { mount } from 'svelte'
import { HashHistory, KeepAlive, PageMeta, Router, Store } from 'svelte-switchyard'
import Spinner from '../app/Spinner.svelte'
import App from './App.svelte'
import Awkward from './Awkward.svelte'
import Detail from './Detail.svelte'
import Feed from './Feed.svelte'
import Layout from './Layout.svelte'
import Pane from './Pane.svelte'

const user = new Store('ada')
/** What views have done, and what a spec wants of them. */
const app = { log: [], mayLeave: true, team: '', unread: new Store(0), extra: new Store('') }

const list = {
  lazyComponent: { component: () => import('./List.svelte'), loading: Spinner },
  load: ({ params }) => void app.log.push(`load ${params.id}`),
}
const router = new Router({
  routes: {
    home: { path: '/', component: Detail, props: { title: 'Home' } },
    detail: { path: '/detail', component: Detail, props: { title: 'Detail' } },
    list: { path: '/list/:id', ...list },
    pane: { path: '/pane', component: Pane },
    awkward: { path: '/awkward', component: Awkward },
    feed: { path: '/feed', component: Feed },
    team: {
      path: '/team',
      component: Layout,
      guard: () => !!user.get() || '/',
      load: () => ({ data: app.team, context: fixture.hasContext ? { api: {} } : {} }),
      title: ({ data }) => data,
      children: {
        games: { path: 'list/:id', ...list, components: { side: Pane } },
        teamPane: { path: 'pane', component: Pane },
        other: { path: 'other', component: Pane },
        about: { path: 'about', component: Detail, props: { title: 'About' } },
      },
    },
  },
  revalidateOn: [user],
  ...(fixture.isHash && { history: new HashHistory() }),
})
const kept = new KeepAlive(router, {
  routes: ['list', 'games', 'pane', 'teamPane', 'awkward', 'feed'],
  max: 2,
})
const meta = fixture.hasMeta ? new PageMeta(router) : undefined

Object.assign(window, { router, kept, meta, user, app })
document.body.style.margin = '0'
mount(App, { target: document.querySelector('#app'), props: { router } })
