import { EntityPersistence, EntityStore, PersistedStore } from 'svelte-switchyard'

/** A persisted `EntityStore`, with a record of what it reported. */
export function attach({ rows = [], schema, store, ...options } = {}) {
  store ??= new EntityStore((row) => row.id, rows, { schema })
  const errors = []
  const onError = (error, raw) => errors.push(Object.assign(error, { raw }))
  const saved = new EntityPersistence(store, { name: 'todos', onError, ...options })
  return {
    store,
    saved,
    errors,
    ids: () => store.current.map((row) => row.id),
    codes: () => errors.map((error) => error.code),
    status: () => saved.current.status,
    flush: () =>
      saved.flush().then(
        () => 'flushed',
        (error) => error.code,
      ),
  }
}

export async function load(options) {
  const tab = attach(options)
  await tab.saved.ready
  return tab
}

/** Leaves these rows in the database, as an earlier visit would. */
export async function save(rows, options) {
  const { store, saved } = await load(options)
  store.set(rows)
  await saved.flush()
  saved.destroy()
}

/** The rows that a new visit finds. */
export async function reopen(options) {
  const { store, saved } = await load(options)
  saved.destroy()
  return store.current
}

/** A `PersistedStore`, with a record of what it reported. */
export function persisted(key, initial, options) {
  const errors = []
  const onError = ({ code, cause }, raw) => errors.push({ code, cause: cause?.name, raw })
  return Object.assign(new PersistedStore(key, initial, { onError, ...options }), { errors })
}

export const rowsOf = (...ids) => ids.map((id) => ({ id }))

export const schemaOf = (isValid) => ({
  '~standard': {
    version: 1,
    vendor: 'spec',
    validate: (value) => (isValid(value) ? { value } : { issues: [{ message: 'Not valid' }] }),
  },
})

/** Waits for a condition. The spec's own time limit ends the wait. */
export async function until(condition) {
  while (!(await condition())) await new Promise((resolve) => setTimeout(resolve, 5))
}
