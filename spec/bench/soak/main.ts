import { mount } from 'svelte'
import { KeepAlive, ModalViewport, PageMeta, QueryStore, Router, Viewport } from 'svelte-switchyard'
import Layout from './Layout.svelte'
import Page from './Page.svelte'

const router = new Router({
  routes: {
    home: { path: '/', component: Page, title: 'Home' },
    user: {
      path: '/users/:uid',
      component: Layout,
      load: async ({ params }) => ({ data: new Array(1000).fill(params.uid) }),
      children: {
        profile: { path: '', component: Page, components: { side: Page } },
        album: { path: ':aid', lazyComponent: { component: async () => Page, loading: Page } },
      },
    },
    old: { path: '/people/:uid', redirect: '/users/:uid' },
    closed: { path: '/closed', guard: () => false },
  },
})
new KeepAlive(router, { routes: ['home', 'profile'], max: 3 })
new PageMeta(router)
new QueryStore(router).subscribe(() => {})
for (const outlet of [Viewport, ModalViewport]) {
  mount(outlet, { target: document.querySelector('#app'), props: { router } })
}

const nextCommit = () =>
  new Promise((resolve) => addEventListener('routeUpdated', resolve, { once: true }))

/** Each kind of navigation, to new views, kept ones and modals, with URLs that never repeat. */
const steps = [
  (n) => router.pushPath(`/users/${n}`, { state: { n } }),
  (n) => router.pushPath(`/users/${n}/${n}`),
  (n) => router.pushPath(`${router.current.location.path}?q=${n}#end`, { replace: true }),
  () => (router.back(), nextCommit()),
  () => router.revalidate(),
  () => router.push('closed'),
  (n) => router.pushPath(`/people/${n}`),
  (n) => (router.pushPath(`/users/${n}/lost`), router.pushPath(`/lost/${n}`)),
  (n) => router.pushPath(`/users/${n}`),
  (n) => router.pushPath(`/users/${n}/${n}`, { modal: true }),
  (n) => router.pushPath(`/users/${n}/${n}`, { modal: true }),
  () => router.revalidate(),
  () => (router.back(), nextCommit()),
  () => (router.back(), nextCommit()),
  () => (router.forward(), nextCommit()),
  (n) => router.pushPath(`/users/${n}`),
  (n) => router.pushPath(`/users/${n}`),
  () => (router.back(), nextCommit()),
  () => (router.forward(), nextCommit()),
  () => (document.querySelector('nav a:not([inert] *)').click(), nextCommit()),
]
let done = 0

globalThis.soak = async (count) => {
  await router.ready
  for (const end = done + count; done < end; done++) {
    await steps[done % steps.length](done)
    await new Promise((resolve) => setTimeout(resolve))
  }
  return document.title
}
