import { Router } from 'svelte-switchyard'
import Admin from './Admin.svelte'
import Home from './Home.svelte'
import Report from './Report.svelte'
import { edition } from './store.js'

function load() {
  const text = `router 1, ${edition.current}`
  globalThis.loads.push(text)
  return { data: text }
}

export const router = new Router({
  routes: {
    home: { path: '/', component: Home },
    report: { path: '/report', component: Report, load },
    admin: { path: '/admin', component: Admin, guard: () => '/' },
  },
})
