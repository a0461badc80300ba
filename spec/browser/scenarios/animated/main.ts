import { mount } from 'svelte'
import { KeepAlive, Router, Viewport } from 'svelte-switchyard'
import { gates } from '../app/gates.js'
import FadingLayout from './FadingLayout.svelte'
import Failure from './Failure.svelte'
import Global from './Global.svelte'
import Layout from './Layout.svelte'
import Loading from './Loading.svelte'
import Local from './Local.svelte'
import Still from './Still.svelte'

const view = (path, component, title, options = {}) => ({
  path,
  component,
  props: { title },
  ...options,
})
const lazy = (path, component, load) => ({
  path,
  lazyComponent: { component: async () => component, loading: Loading, fallback: Failure },
  load,
  props: { title: 'Lazy' },
})

const router = new Router({
  routes: {
    home: view('/', Still, 'Home'),
    still: view('/still/:id', Still, 'Still'),
    user: view('/u/:id', Local, 'User', { load: ({ params }) => ({ data: `of ${params.id}` }) }),
    fresh: view('/fresh/:id', Local, 'Fresh', { remount: true }),
    global: view('/global', Global, 'Global'),
    lazy: lazy('/lazy', Local, () => gates.pass('data')),
    held: lazy('/held/:id', Still, () => gates.pass('data')),
    broken: lazy('/broken', Still, async () => {
      await gates.pass('data')
      throw new Error('Failure')
    }),
    layout: view('/layout/:team', Layout, '', {
      children: { one: view('one', Local, 'One'), two: view('two', Still, 'Two') },
    }),
    fading: view('/fading/:team', FadingLayout, '', { children: { in: view(':id', Still, 'In') } }),
  },
})
router.on('error', () => {})
if (fixture.kept) new KeepAlive(router, { routes: fixture.kept })
router.on('updated', ({ name }) => (document.title = name))

document.body.style.margin = '0'
const props = { router, transition: fixture.transition }
for (let count = fixture.viewports ?? 1; count--;) {
  mount(Viewport, { target: document.querySelector('#app'), props })
}
Object.assign(window, { router, gates })
