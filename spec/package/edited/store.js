import { Store } from 'svelte-switchyard'

export const edition = new Store('store 1')
