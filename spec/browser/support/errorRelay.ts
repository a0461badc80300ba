import { listen } from '../../../demo/server.js'
import type { PageErrors } from './PageErrors.js'

function relayErrors(origin: string) {
  function send(text: string) {
    // Synchronous, so that the error has arrived by the time that the test ends.
    const request = new XMLHttpRequest()
    request.open('GET', `${origin}/${encodeURIComponent(text.slice(0, 1000))}`, false)
    request.send()
  }
  const { error } = console
  console.error = (...values) => {
    send(values.map(String).join(' '))
    error(...values)
  }
  addEventListener('error', (event) => send(event.message))
  addEventListener('unhandledrejection', (event) => send(String(event.reason)))
}

/** Plain WebDriver cannot read the console, so a page that holds `script` reports its own errors. */
export async function startErrorRelay(errors: PageErrors) {
  const { origin, close } = await listen([
    ({ url = '/' }, response) => {
      errors.seen.push(decodeURIComponent(url.slice(1)))
      response.writeHead(204, { 'Access-Control-Allow-Origin': '*' }).end()
    },
  ])
  return { script: `<script>(${relayErrors})('${origin}')</script>`, close }
}
