import type { EntityId } from '../../stores/types.js'

/**
 * Which write last saved each field. A write by the server's id goes out at once, and so can
 * overtake an earlier one to the same row that waits under its temporary id.
 */
export class SavedFields {
  readonly #serials = new Map<string, Map<string, number>>()

  note(id: EntityId, serial: number, fields: readonly string[]): void {
    const serials = this.#serials.get(String(id)) ?? new Map<string, number>()
    this.#serials.set(String(id), serials)
    for (const field of fields) serials.set(field, serial)
  }

  /** Those of a write's fields that no later write has saved. */
  stillDue(id: EntityId, serial: number, fields: readonly string[]): string[] {
    const serials = this.#serials.get(String(id))
    return fields.filter((field) => (serials?.get(field) ?? 0) < serial)
  }

  clear(): void {
    this.#serials.clear()
  }
}
