import { mount } from 'svelte'
import { HashHistory, Router } from 'svelte-switchyard'
import Chat from './Chat.svelte'
import Faq from './Faq.svelte'
import Shell from './Shell.svelte'

const loads = []
const faq = (path, title) => ({ path, component: Faq, props: { title } })

const router = new Router({
  routes: {
    home: faq('/', 'Home'),
    faq: faq('/faq', 'FAQ'),
    chat: { path: '/chat/:room', component: Chat },
    item: {
      ...faq('/items/:id', 'Item'),
      load: ({ params }) => void loads.push(params.id),
    },
  },
  history: fixture.isHash ? new HashHistory() : undefined,
  scrollingElement: fixture.scrollingElement,
})

const host = document.querySelector('#app')
const root = fixture.shadow ? host.attachShadow({ mode: fixture.shadow }) : document
document.body.style.margin = '0'
mount(Shell, { target: fixture.shadow ? root : host, props: { router } })
Object.assign(window, { router, root, loads })
