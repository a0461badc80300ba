import { mount } from 'svelte'
import { PageMeta, QueryStore, Router, Viewport } from 'svelte-switchyard'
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
new PageMeta(router)
new QueryStore(router).subscribe(() => {})
mount(Viewport, { target: document.querySelector('#app'), props: { router } })

const nextCommit = () =>
  new Promise((resolve) => addEventListener('routeUpdated', resolve, { once: true }))

/** One of each kind of navigation, with URLs that never repeat. */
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
  () => (document.querySelector('a').click(), nextCommit()),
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
