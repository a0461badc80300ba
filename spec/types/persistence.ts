import type { Writable } from 'svelte/store'
import {
  CollectionStore,
  EntityPersistence,
  EntityStore,
  PersistedStore,
  type PersistenceStatus,
  type StoreErrorCode,
} from 'svelte-switchyard'
import * as v from 'valibot'

const count = new PersistedStore('count', 0)
count satisfies Writable<number>
// @ts-expect-error the value keeps the type of the initial one
count.set('1')

const trip = new CollectionStore(new PersistedStore<string[]>('trip', []))
trip.find(0) satisfies string | undefined

const theme = new PersistedStore('theme', 'light', { schema: v.picklist(['light', 'dark']) })
theme.set('dark')
// @ts-expect-error the schema narrows the value
theme.set('blue')
// @ts-expect-error the initial value must fit the schema
new PersistedStore('size', 'large', { schema: v.number() })

new PersistedStore('name', [''], {
  storage: () => sessionStorage,
  version: 2,
  migrations: { 1: (name: string) => name.trim(), 2: (name) => [name] },
  onError(error, raw) {
    error.code satisfies StoreErrorCode
    raw satisfies string | undefined
  },
})

const todos = new EntityStore<{ id: number }>((todo) => todo.id)
const saved: EntityPersistence = new EntityPersistence(todos, { name: 'todos' })
saved.current.status satisfies PersistenceStatus
saved.flush() satisfies Promise<void>
// @ts-expect-error the database needs a name
new EntityPersistence(todos, {})
// @ts-expect-error a query cannot be persisted
new EntityPersistence(todos.get(), { name: 'todos' })
