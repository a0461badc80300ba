import { QueryClient } from '@tanstack/query-core'
import { mount } from 'svelte'
import { EntityPersistence, EntityStore, UndoHistory } from 'svelte-switchyard'
import { EntityResource } from 'svelte-switchyard/remote'
import { byTitle, FakeServer } from '../../../remote/FakeServer.js'
import App from './App.svelte'

const server = new FakeServer([
  { id: 1, title: 'b' },
  { id: 2, title: 'd' },
])
const client = new QueryClient()
const store = new EntityStore((row) => row.id)
const saved = new EntityPersistence(store, { name: 'issues' })
const edits = new UndoHistory(store)
const remote = new EntityResource(store, {
  client,
  name: 'issues',
  api: server.api,
  matches: () => true,
  sort: () => byTitle,
})

/** What the next visit would find on disk. */
async function onDisk() {
  await saved.flush().catch(() => {})
  const copy = new EntityStore((row) => row.id)
  const reader = new EntityPersistence(copy, { name: 'issues' })
  await reader.ready
  reader.destroy()
  return copy.current
}

// The specs drive all of this from page.evaluate().
Object.assign(globalThis, { server, client, store, saved, edits, remote, onDisk })
globalThis.show = () =>
  void mount(App, { target: document.getElementById('app'), props: { client, remote, server } })
