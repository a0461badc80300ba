import { once } from 'node:events'
import { createServer } from 'node:http'
import sirv from 'sirv'

/** Gives the URLs under `base` to `handlers`, which see them without it. */
export function under(base, ...handlers) {
  return (request, response, next) => {
    const rest = request.url.slice(base.length)
    if (!request.url.startsWith(base) || !/^($|[/?])/.test(rest)) return next()
    request.url = rest.startsWith('/') ? rest : `/${rest}`
    run(handlers, request, response)
  }
}

/** Serves the files in `folder`. They are looked up on each request, so a rebuild shows at once. */
export const files = (folder) => sirv(folder, { dev: true, etag: true })

/**
 * Answers any other URL with the app's page. A missing chunk must stay a 404: a browser that is
 * given HTML in its place reports a baffling MIME type error.
 */
export function fallback(readPage) {
  return async (request, response, next) => {
    if (request.url.startsWith('/assets/') || !['GET', 'HEAD'].includes(request.method)) {
      return next()
    }
    const page = await readPage()
    response.writeHead(200, {
      'Content-Type': 'text/html; charset=utf-8',
      'Cache-Control': 'no-cache',
    })
    response.end(page)
  }
}

/**
 * Starts a server on this machine only.
 * @param {import('sirv').RequestHandler[]} handlers
 */
export async function listen(handlers, port = 0) {
  const server = createServer((request, response) => run(handlers, request, response))
  await once(server.listen(port, '127.0.0.1'), 'listening')
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  }
}

async function run([handler, ...rest], request, response) {
  if (!handler) return response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found')
  try {
    await handler(request, response, () => run(rest, request, response))
  } catch (error) {
    console.error(error)
    if (!response.headersSent) response.writeHead(500)
    response.end()
  }
}
