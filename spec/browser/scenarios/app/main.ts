import { mount } from 'svelte'
import * as kit from 'svelte-switchyard'
import App from './App.svelte'
import { gates } from './gates.js'
import { createRouter } from './router.js'
import './page.css'

if (fixture.blocksStorage) {
  const get = () => {
    throw new DOMException('Storage is blocked.', 'SecurityError')
  }
  for (const name of ['sessionStorage', 'localStorage'])
    Object.defineProperty(window, name, { get })
}
document.body.classList.toggle('main-scrolls', Boolean(fixture.scrollingElement))

const router = createRouter()
const app = mount(App, { target: document.querySelector('#app'), props: { router } })
Object.assign(window, { kit, app, router, createRouter, gates })
