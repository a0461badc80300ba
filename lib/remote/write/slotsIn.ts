import { tagOf } from '../../reactive/tagOf.js'
import { isRecord, type Fields } from '../../stores/data/isRecord.js'
import { objectsIn } from '../../stores/data/objectsIn.js'

/** A place that may hold an id: a field, an item or a key. */
export interface Slot {
  readonly value: unknown
  replace(value: unknown): void
}

/** All slots at any depth, but for those in objects that `copyData` does not copy. */
export function* slotsIn(data: object): Iterable<Slot> {
  for (const holder of objectsIn(data)) {
    const tag = tagOf(holder)
    if (tag === 'Set') yield* slotsOfSet(holder as Set<unknown>)
    else if (tag === 'Map') yield* slotsOfMap(holder as Map<unknown, unknown>)
    else if (tag === 'Array' || isRecord(holder)) yield* slotsOfRecord(holder as Fields)
  }
}

function* slotsOfSet(set: Set<unknown>): Iterable<Slot> {
  for (const value of [...set]) {
    yield { value, replace: (next) => set.add(next).delete(value) }
  }
}

function* slotsOfMap(map: Map<unknown, unknown>): Iterable<Slot> {
  for (const [key, value] of [...map]) {
    yield { value, replace: (next) => map.set(key, next) }
    yield { value: key, replace: (next) => map.set(next, map.get(key)).delete(key) }
  }
}

function* slotsOfRecord(record: Fields): Iterable<Slot> {
  for (const [key, value] of Object.entries(record)) {
    yield { value, replace: (next) => (record[key] = next) }
    yield { value: key, replace: (next) => renameField(record, key, String(next)) }
  }
}

/** Defined and not assigned, since a server may give the id `__proto__`. */
function renameField(record: Fields, from: string, to: string): void {
  Object.defineProperty(record, to, Object.getOwnPropertyDescriptor(record, from)!)
  delete record[from]
}
