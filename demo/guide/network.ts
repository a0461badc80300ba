// What the network bar controls. A real app has none of this, and calls `fetch`.
import { onlineManager } from '@tanstack/query-core'
import { Store } from 'svelte-switchyard'

export const latency = new Store(400)
export const refusesWrites = new Store(false)
export const failsReads = new Store(false)
export const requestCount = new Store(0)

/** Follows the real connection too. */
export const isOffline = new Store(false)
onlineManager.subscribe((isOnline) => isOffline.set(!isOnline))
isOffline.subscribe((value) => onlineManager.setOnline(!value))

export async function demoFetch(url: string, init: RequestInit): Promise<Response> {
  if (isOffline.get()) throw new TypeError('You are offline.')
  requestCount.update((count) => count + 1)
  const refuses = init.method === 'GET' ? failsReads : refusesWrites
  const headers = new Headers(init.headers)
  headers.set('x-demo-latency', String(latency.get()))
  headers.set('x-demo-refuse', String(refuses.get()))
  return fetch(url, { ...init, headers })
}
