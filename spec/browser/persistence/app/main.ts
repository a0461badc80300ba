import { mount } from 'svelte'
import * as kit from 'svelte-switchyard'
import * as database from './database.js'
import { reactive } from './reactive.svelte.js'
import Notes from './Notes.svelte'
import Settings from './Settings.svelte'
import * as stores from './stores.js'
import * as workloads from './workloads.js'

// The specs drive all of this from page.evaluate().
Object.assign(globalThis, kit, database, stores, workloads, {
  reactive,
  async showNotes(options) {
    const tab = (globalThis.tab = await stores.load(options))
    mount(Notes, { target: document.getElementById('app'), props: { notes: tab.store } })
  },
  showSettings: () => void mount(Settings, { target: document.getElementById('app') }),
})
