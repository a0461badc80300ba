import { EntityPersistence, EntityStore, Store, type EntityId } from 'svelte-switchyard'
import { cities } from './cities.js'
import type { City, CityValues } from './city.js'
import { deleteEdit, putEdit } from './server.js'

export interface Edit {
  /** The id of the city. */
  readonly id: number
  readonly values: CityValues
  readonly original: CityValues
}

/** What the user has changed. Only these few rows are stored, and the cities follow them. */
export const edits = new EntityStore<Edit>((edit) => edit.id)

const storage = new EntityPersistence(edits, { name: 'atlas-edits' })

/** How many changes are on their way to the server and to storage. */
export const unsavedCount = new Store(0)

function apply(id: EntityId, values: CityValues | undefined): void {
  cities.update((city) => ({ ...city, ...values }), id)
}

// One listener serves a new edit, its rollback, and an edit that was made in another tab.
edits.onChange((changes) => {
  for (const { id, before, after } of changes) apply(id, after?.values ?? before?.original)
})

/** Applies the edits of earlier visits. Call it once the cities are in. */
export async function restoreEdits(): Promise<void> {
  await storage.ready
  for (const { id, values } of edits.current) apply(id, values)
}

/** Shows the new values at once, and takes them back if the server refuses. */
export function editCity({ id, name, population }: City, values: CityValues): Promise<void> {
  const original = edits.peek(id)?.original ?? { name, population }
  const write = () => edits.set({ id, values, original })
  return save(name, write, () => putEdit(id, values))
}

/** Puts a city back as GeoNames has it. */
export function revertEdit({ id, values }: Edit): Promise<void> {
  const write = () => edits.remove(id)
  return save(values.name, write, () => deleteEdit(id))
}

async function save(name: string, write: () => void, send: () => Promise<void>): Promise<void> {
  unsavedCount.update((count) => count + 1)
  try {
    await edits.optimistic(write, send).catch((cause: unknown) => {
      throw new Error(`The change to ${name} was not saved, so it has been taken back.`, { cause })
    })
    await storage.flush()
  } finally {
    unsavedCount.update((count) => count - 1)
  }
}
