import { mount } from 'svelte'
import { ErrorRecovery, HashHistory, PageMeta, Router } from 'svelte-switchyard'
import App from './App.svelte'
import { schema } from './filters.js'
import Home from './Home.svelte'
import Search from './Search.svelte'
import Titled from './Titled.svelte'
import Typed from './Typed.svelte'

const { basePath, mode, recovery: options, storage, loadTime = 0, failsAtStart } = fixture

if (storage === 'blocked') {
  Object.defineProperty(window, 'sessionStorage', {
    get() {
      throw new DOMException('Access is denied', 'SecurityError')
    },
  })
}
if (storage === 'forgetful') Storage.prototype.setItem = () => {}

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

const searches = []
const router = new Router({
  routes: {
    home: { path: '/', component: Home, title: 'Home' },
    search: { path: '/search', component: Search, load: () => loadTime && sleep(loadTime) },
    typed: {
      path: '/typed',
      component: Typed,
      query: schema,
      load: ({ query }) => void searches.push(query.q),
    },
    titled: { path: '/titled', component: Titled },
    lazy: { path: '/lazy', lazyComponent: () => import('./Lazy.svelte'), title: 'Lazy' },
    guarded: {
      path: '/guarded',
      component: Home,
      guard: () => import('./Lazy.svelte').then(() => true),
      title: 'Guarded',
    },
  },
  basePath,
  history: mode === 'hash' ? new HashHistory() : undefined,
})

const heard = []
const onError = (error, { source }) => heard.push(`${source}: ${error.message}`)
const recovery = new ErrorRecovery(router, { ...options, onError })
const meta = new PageMeta(router)
Object.assign(window, { router, recovery, heard, meta, searches })

mount(App, { target: document.getElementById('app'), props: { router, recovery } })
if (failsAtStart) setTimeout(() => document.getElementById('throw').click(), 50)
