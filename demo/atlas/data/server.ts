import { Store } from 'svelte-switchyard'
import type { CityValues } from './city.js'

/** While it is true, the demo's server is asked to refuse each request. */
export const serverRefuses = new Store(false)

async function send(method: string, id: number, values?: CityValues): Promise<void> {
  const response = await fetch(`/atlas/api/edits/${id}`, {
    method,
    headers: { 'Content-Type': 'application/json', 'X-Demo-Refuse': String(serverRefuses.get()) },
    body: JSON.stringify(values),
  })
  if (!response.ok) throw new Error(`The server answered ${response.status}.`)
}

export const putEdit = (id: number, values: CityValues) => send('PUT', id, values)

export const deleteEdit = (id: number) => send('DELETE', id)
