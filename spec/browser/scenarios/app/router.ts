import { HashHistory, Router } from 'svelte-switchyard'
import Article from './Article.svelte'
import Feed from './Feed.svelte'
import { gates } from './gates.js'
import Search from './Search.svelte'
import SignIn from './SignIn.svelte'
import Spinner from './Spinner.svelte'
import Team from './Team.svelte'

const article = (path, title) => ({ path, component: Article, props: { title } })

const routes = {
  home: article('/', 'Home'),
  a: article('/a', 'A'),
  b: article('/b', 'B'),
  c: article('/c', 'C'),
  user: article('/user{/:id}', 'User'),
  prefs: article('/user-prefs', 'Preferences'),
  files: article('/files/*path', 'Files'),
  cafe: article('/café', 'Café'),
  missing: article('/404', 'Missing'),
  old: { path: '/old', redirect: '/b' },
  slow: { ...article('/slow', 'Slow'), load: () => gates.pass('slow') },
  lazy: { path: '/lazy', lazyComponent: () => import('./Lazy.svelte') },
  report: {
    path: '/report',
    lazyComponent: { component: async () => Article, loading: Spinner },
    load: () => gates.pass('report'),
    props: { title: 'Report' },
  },
  feed: { path: '/feed', component: Feed },
  heldFeed: { path: '/held-feed', component: Feed, props: { holds: true } },
  search: { path: '/search', component: Search },
  signIn: { path: '/sign-in', component: SignIn },
  team: {
    path: '/teams/:team',
    component: Team,
    children: { members: article('', 'Members'), games: article('games', 'Games') },
  },
}

export const createRouter = () =>
  new Router({
    routes,
    fallback: { name: 'missing' },
    history: fixture.isHash ? new HashHistory() : undefined,
    basePath: fixture.basePath,
    scrollingElement: fixture.scrollingElement,
  })
