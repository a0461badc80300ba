import { environmentManager, onlineManager } from '@tanstack/query-core'
import { untrack } from '../reactive/untrack.js'
import { isResponse } from '../stores/checks.js'
import { messageOf, type Errors } from './errors.js'

export const API_MEMBERS = ['list', 'read', 'create', 'update', 'remove'] as const

type Member = (typeof API_MEMBERS)[number]
type Api = Partial<Record<Member, (...args: unknown[]) => unknown>>

/** The app's `api`, with each way in which a call can fail made into one kind of error. */
export class Server {
  readonly #api: Api
  readonly #errors: Errors

  constructor(api: object, errors: Errors) {
    this.#api = api
    this.#errors = errors
  }

  has(member: Member): boolean {
    return !!this.#api[member]
  }

  require(member: Member): void {
    if (this.has(member)) return
    throw this.#errors.of('missing-api', `has no api.${member}. Add that function to its api.`)
  }

  async call(member: Member, ...args: unknown[]): Promise<unknown> {
    this.require(member)
    let answer: unknown
    try {
      answer = await untrack(() => this.#api[member]!(...args))
    } catch (error) {
      if (isNetworkDown(error)) onlineManager.setOnline(false)
      throw this.#failure(member, error)
    }
    // `fetch` resolves for a 4xx or 5xx, so `remove: (id) => fetch(...)` would pass for saved.
    if (isResponse(answer) && !answer.ok) throw this.#failure(member, answer)
    return answer
  }

  #failure(member: Member, cause: unknown): Error {
    const reason = isResponse(cause) ? `The server answered ${cause.status}` : messageOf(cause)
    return this.#errors.of('request-failed', `failed in api.${member}: ${reason}`, { cause })
  }
}

/**
 * TanStack waits for an "offline" event, which an app that starts offline never gets. It distrusts
 * `navigator.onLine`, which can be wrongly false, so that counts only beside the error of a `fetch`
 * that reached nobody. With no window, nothing would tell of the network's return.
 */
const isNetworkDown = (error: unknown): boolean =>
  error instanceof TypeError && !environmentManager.isServer() && navigator.onLine === false
