import type { StandardSchema } from '../reactive/standardSchema.js'
import { checkId, checkRow, checkSchema } from './checks.js'
import { copyData } from './data/copyData.js'
import { holdsProxy } from './data/holdsProxy.js'
import type { EntityId } from './types.js'

/** What a store asks of each row: an id, and a pass through `prepare` and the schema. */
export class RowRules<T> {
  readonly #idOf: (row: T) => EntityId
  readonly #schema: StandardSchema<unknown, T> | undefined
  /** The store's `prepare`, or nothing while no subclass overrides it. */
  readonly #findPrepare: () => ((row: T) => T) | undefined

  constructor(
    idOf: (row: T) => EntityId,
    schema: StandardSchema<unknown, T> | undefined,
    findPrepare: () => ((row: T) => T) | undefined,
  ) {
    this.#idOf = idOf
    this.#schema = schema
    this.#findPrepare = findPrepare
  }

  /** Whether a row can come out of `admit` with other content than it went in with. */
  get canChangeRows(): boolean {
    return !!(this.#schema ?? this.#findPrepare())
  }

  /** Whatever the id getter gives, which may be no id. */
  readId(row: T): EntityId | undefined {
    return this.#idOf(row)
  }

  idOf(row: T): EntityId {
    return checkId(this.#idOf(row))
  }

  /** Gives a row as it is to be stored, or throws. The schema comes last, so nothing escapes it. */
  admit(input: T): T {
    const row = this.#validate(this.prepare(checkRow(input)))
    // Typing into a `$state` draft would change the stored row, and nothing would hear of it.
    return holdsProxy(row as object) ? copyData(row) : row
  }

  prepare(row: T): T {
    const prepare = this.#findPrepare()
    return prepare ? checkRow(prepare(row)) : row
  }

  #validate(row: T): T {
    return this.#schema ? checkSchema(row, this.#schema, this.#idOf) : row
  }
}
