import { QueryClient } from '@tanstack/query-core'
import { EntityStore, PersistedStore } from 'svelte-switchyard'
import { EntityResource } from 'svelte-switchyard/remote'
import { compareCities, matchesFilter } from './filters.js'
import { demoFetch } from './network.js'
import type { City, CityFilter, Note, Page, Session } from './types.js'

export const session = new PersistedStore<Session | null>('guide-session', null)

async function request<T>(method: string, path: string, body?: object, signal?: AbortSignal) {
  const token = session.get()?.token
  const headers = { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' }
  const init = { method, headers, signal, body: JSON.stringify(body) }
  const response = await demoFetch(`/guide/api${path}`, init)
  const { ok, status, statusText } = response
  if (status === 204 || (status === 404 && method === 'GET')) return undefined as T
  if (ok) return (await response.json()) as T
  if (status === 401 && token === session.get()?.token) session.reset()
  const { message = statusText } = await response.json().catch(() => ({}))
  throw new Error(message)
}

function get<T>(path: string, query: object, signal: AbortSignal) {
  const given = Object.entries(query).filter(([, value]) => value !== undefined)
  return request<T>('GET', `${path}?${new URLSearchParams(given)}`, undefined, signal)
}

// With no retries, what the network bar does shows at once.
const client = new QueryClient({ defaultOptions: { queries: { retry: false } } })

/** The cities that this browser has been sent. */
export const knownCities = new EntityStore<City>((city) => city.id)

export const cities = new EntityResource(knownCities, {
  client,
  name: 'cities',
  api: {
    list: (filter: CityFilter, { signal }) => get<Page<City>>('/cities', filter, signal),
    read: (id, { signal }) => get<City | undefined>(`/cities/${id}`, {}, signal),
    update: (id, changes) => request<City>('PATCH', `/cities/${id}`, changes),
  },
  matches: matchesFilter,
  sort: compareCities,
})

export const notes = new EntityResource(new EntityStore<Note>((note) => note.id), {
  client,
  name: 'notes',
  api: {
    list: (filter: Pick<Note, 'cityId'>, { cursor, signal }) =>
      get<Page<Note>>('/notes', { ...filter, cursor }, signal),
    create: (input: Pick<Note, 'cityId' | 'text'>) => request<Note>('POST', '/notes', input),
    update: (id, changes) => request<Note>('PATCH', `/notes/${id}`, changes),
    remove: (id) => request<void>('DELETE', `/notes/${id}`),
  },
  matches: (note, { cityId }) => note.cityId === cityId,
  sort: () => (a, b) => b.writtenAt - a.writtenAt,
  draft: (input, id) => ({ ...input, id, author: session.get()!.name, writtenAt: Date.now() }),
  // A write's answer says all that has changed, so the loaded pages need not be fetched again.
  refetchAfterWrite: false,
})

// However the user changes, here or in another tab, nothing of the last one's stays.
session.subscribe((user) => {
  for (const resource of [cities, notes]) {
    resource.clear()
    if (user) resource.invalidate()
  }
})

export async function signIn(name: string): Promise<void> {
  session.set(await request<Session>('POST', '/session', { name }))
}

export function signOut(): void {
  // The browser forgets the user even if the server cannot be told.
  request('DELETE', '/session').catch(() => {})
  session.reset()
}
