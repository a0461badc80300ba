import { focusManager, onlineManager, QueryClient } from '@tanstack/query-core'
import { EntityStore } from 'svelte-switchyard/core'
import { EntityResource } from 'svelte-switchyard/remote'
import { byTitle, FakeServer, settle } from './FakeServer.js'

export { byTitle, settle }

/** Open issues with the ids 1, 2, 3... and these titles. */
export const issuesOf = (...titles) =>
  titles.map((title, index) => ({ id: index + 1, title, state: 'open' }))

export const titlesOf = (list) => list.current.rows.map((row) => row.title).join('')

/** What lets a written row join or leave the lists of a `FakeServer`. */
export const MEMBERSHIP = {
  matches: (row, filter) => !filter?.state || row.state === filter.state,
  sort: () => byTitle,
}

let cleanups = []

afterEach(() => {
  for (const cleanup of cleanups) cleanup()
  cleanups = []
  onlineManager.setOnline(true)
  focusManager.setFocused(undefined)
})

export function setUp({
  server = new FakeServer(issuesOf('b', 'd', 'f')),
  store = new EntityStore((row) => row.id),
  queries = {},
  client = new QueryClient({ defaultOptions: { queries: { retry: false, ...queries } } }),
  Resource = EntityResource,
  api = server.api,
  ...options
} = {}) {
  const remote = new Resource(store, { client, name: 'issues', api, ...options })
  cleanups.push(() => remote.destroy())
  return { server, store, client, remote }
}

/** As `setUp`, with an observed list that has loaded. From then on, requests wait for the spec. */
export async function setUpWithList({ filter = {}, ...options } = {}) {
  const context = setUp(options)
  const list = context.remote.list(filter)
  observe(list)
  await settle()
  context.server.isInstant = false
  return { ...context, list }
}

/** Subscribes until the spec ends, or `stop` is called. */
export function observe(store) {
  const values = []
  const stop = store.subscribe((value) => values.push(value))
  cleanups.push(stop)
  return { values, stop }
}

/** What a promise gives, be that its value or its error. */
export const outcomeOf = (promise) => promise.catch((error) => error)

/** Matches a `StoreError` that names the resource. */
export const failure = (code, text = '') =>
  expect.objectContaining({
    name: 'StoreError',
    code,
    message: expect.stringMatching(new RegExp(`^The resource "issues" .*${text}`)),
  })
