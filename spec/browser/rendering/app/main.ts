import { hydrate, tick } from 'svelte'
import App from './App.svelte'
import { createRouter } from './router.js'

export async function start() {
  const router = (window.router = createRouter())
  await router.ready
  hydrate(App, { target: document.querySelector('#app'), props: { router }, recover: false })
  await tick()
}
