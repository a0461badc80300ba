import { mount } from 'svelte'
import { KeepAlive, Router } from 'svelte-switchyard'
import Still from '../animated/Still.svelte'
import { gates } from '../app/gates.js'
import Spinner from '../app/Spinner.svelte'
import App from './App.svelte'
import Awaiting from './Awaiting.svelte'
import Layout from './Layout.svelte'
import Redirecting from './Redirecting.svelte'

const still = (path, title) => ({ path, component: Still, props: { title } })

const router = new Router({
  routes: {
    home: still('/', 'Home'),
    user: { path: '/users/:id', component: Awaiting },
    lazy: { path: '/lazy/:id', lazyComponent: { component: () => Awaiting, loading: Spinner } },
    redirecting: { path: '/redirecting', component: Redirecting },
    team: {
      path: '/teams/:team',
      component: Layout,
      children: { games: still('games', 'Games'), member: { path: ':id', component: Awaiting } },
    },
  },
})
router.on('error', () => {})
if (fixture.kept) new KeepAlive(router, { routes: fixture.kept })

Object.assign(window, { router, gates })
document.body.style.margin = '0'
const show = () => mount(App, { target: document.querySelector('#app'), props: { router } })
if (fixture.mountsWhenReady) router.ready.then(show)
else show()
