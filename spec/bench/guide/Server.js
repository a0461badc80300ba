import { setTimeout as sleep } from 'node:timers/promises'
import { createApi } from '../../../demo/guide/server/api.js'
import { under } from '../../../demo/server.js'

/** Longer than an app takes to follow one answer with another request. */
const QUIET_MS = 100

/** The guide's API, behind a latency, counting its requests. */
export class Server {
  latency = 0
  requests = 0
  #open = 0
  #api = createApi()

  middleware = under('/api', async (request, response) => {
    this.requests++
    this.#open++
    request.headers['x-demo-latency'] = String(this.latency)
    await this.#api(request, response).finally(() => this.#open--)
  })

  /** Resolves once no request is open, and no more seem to be coming. */
  async idle() {
    let seen
    do {
      seen = this.#open ? -1 : this.requests
      await sleep(QUIET_MS)
    } while (seen !== this.requests)
  }
}
