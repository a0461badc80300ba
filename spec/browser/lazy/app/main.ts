import { mount } from 'svelte'
import { Router, Viewport } from 'svelte-switchyard'

const router = new Router({
  routes: {
    home: { path: '/' },
    lazy: { path: '/lazy', lazyComponent: () => import('./Lazy.svelte') },
    picked: { path: '/picked', lazyComponent: () => import('./views.js').then((m) => m.Picked) },
  },
})
router.on('error', () => {})
mount(Viewport, { target: document.querySelector('#app'), props: { router } })
Object.assign(globalThis, { router })
