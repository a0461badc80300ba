import { render } from 'svelte/server'
import { MemoryHistory } from 'svelte-switchyard'
import App from './App.svelte'
import { createRouter } from './router.js'

export async function respond(request, response) {
  const history = new MemoryHistory(request.url)
  const requested = history.url
  const router = createRouter(history)
  let isMiss = false
  router.on('notFound', () => (isMiss = true))
  const { status } = await router.ready

  if (history.url !== requested) response.writeHead(302, { location: history.url }).end()
  else {
    const { body } = render(App, { props: { router } })
    const code = { failed: 500, cancelled: 403 }[status] ?? (isMiss ? 404 : 200)
    response
      .writeHead(code, { 'content-type': 'text/html' })
      .end(`<!doctype html><link rel="icon" href="data:,"><div id="app">${body}</div>`)
  }
  router.destroy()
}
