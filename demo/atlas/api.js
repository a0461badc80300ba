import { setTimeout as sleep } from 'node:timers/promises'

/** Long enough to see that an edit shows before the server has answered. */
const LATENCY_MS = 700

/** A pretend back end under /atlas/api. It keeps nothing, and refuses a request that asks it to. */
export async function api(request, response, next) {
  const isEdit = ['PUT', 'DELETE'].includes(request.method) && request.url.startsWith('/edits/')
  if (!isEdit) return next()
  await sleep(LATENCY_MS)
  response.writeHead(request.headers['x-demo-refuse'] === 'true' ? 503 : 204).end()
}
