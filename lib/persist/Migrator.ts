import { StoreError } from '../reactive/StoreError.js'
import { checkSync } from '../stores/checks.js'
import { migrationFailed, newer } from './errors.js'
import type { Migrations, PersistenceOptions } from './types.js'

export const isCount = (value: unknown): value is number =>
  Number.isSafeInteger(value) && (value as number) >= 0

/** The version of the app's data, and the steps that lead to it. */
export class Migrator {
  readonly version: number
  readonly #steps: Migrations

  constructor({ version = 0, migrations = {} }: PersistenceOptions<never>) {
    if (!isCount(version)) {
      throw new StoreError(
        'invalid-argument',
        `The ${typeof version} ${String(version)} is not a version. Use a whole number, 0 or more.`,
      )
    }
    this.version = version
    this.#steps = migrations
  }

  /** Throws if stored data is from a later release of the app. */
  refuseNewer(storedVersion: number, subject: string): void {
    if (storedVersion > this.version) throw newer(subject, `version ${storedVersion}`)
  }

  /** Takes data through each step after `storedVersion`. */
  migrate(data: unknown, storedVersion: number, subject: string): unknown {
    for (let version = storedVersion + 1; version <= this.version; version++) {
      try {
        const step = this.#steps[version]
        if (typeof step !== 'function') throw new Error('There is no such step')
        const next = checkSync(step(data), 'migration')
        if (next === undefined && data !== undefined) throw new Error('It returned nothing')
        data = next
      } catch (error) {
        throw migrationFailed(subject, version, error)
      }
    }
    return data
  }
}
