import { assertNoLoop, batch, flush } from '../../reactive/scheduler.js'
import { StoreError } from '../../reactive/StoreError.js'
import { untrack } from '../../reactive/untrack.js'
import type { Table } from '../Table.js'
import type { Cause } from './Commit.js'
import { Journal } from './Journal.js'

/* eslint-disable @typescript-eslint/no-explicit-any -- one write holds tables of any row type */

/** The tables that a write answers for: one, or each that is written while it is open. */
export type Scope = Table<any> | 'all'

export const LOCAL = { kind: 'local' } as const

/** Writes are synchronous, so the open ones form a stack. This is its top. */
let innermost: Write | undefined

/**
 * The unit of change: all or nothing, over one table or several. It keeps a journal for each. At
 * its end a journal passes to the nearest open write that covers its table, or else is committed.
 */
export class Write {
  readonly journals: Journal<any>[]
  readonly #scope: Scope
  readonly #cause: Cause<any>
  readonly #outer = innermost

  private constructor(scope: Scope, cause: Cause<any>) {
    this.journals = scope === 'all' ? [] : [new Journal(scope, cause)]
    this.#scope = scope
    this.#cause = cause
  }

  /** Runs `action` as one write. Subscribers hear of it afterwards, and only if it went through. */
  static run<R>(scope: Scope, cause: Cause<any>, action: (write: Write) => R): R {
    assertNoLoop()
    return batch(() => untrack(() => new Write(scope, cause).#perform(action)))
  }

  /** Guards what has a cause of its own, and so cannot be part of another write. */
  static assertNoneOpen(scope: Scope, method: string): void {
    if (!Write.#covering(innermost, scope)) return
    throw new StoreError(
      'in-transaction',
      `${method}() cannot run inside another write. Call it after that one ends, or use batch() in place of the transaction.`,
    )
  }

  static #covering(write: Write | undefined, scope: Scope): Write | undefined {
    if (!write || scope === 'all' || write.#scope === 'all' || write.#scope === scope) return write
    return Write.#covering(write.#outer, scope)
  }

  journalOf<T>(table: Table<T>): Journal<T> {
    let journal = this.journals.find((each) => each.table === table)
    if (!journal) this.journals.push((journal = new Journal(table, this.#cause)))
    return journal
  }

  #perform<R>(action: (write: Write) => R): R {
    let result: R
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- it is pushed on the stack
    innermost = this
    try {
      result = action(this)
    } catch (error) {
      for (const journal of this.journals) journal.revert()
      // Tells runes, which may have read what was just taken back.
      flush()
      throw error
    } finally {
      innermost = this.#outer
    }
    for (const journal of this.journals) {
      const outer = Write.#covering(this.#outer, journal.table)
      if (outer) outer.journalOf(journal.table).absorb(journal)
      else journal.commit()
    }
    return result
  }
}

/** Runs `action` as one write to one table. */
export function writeTo<T, R>(
  table: Table<T>,
  cause: Cause<T>,
  action: (journal: Journal<T>) => R,
): R {
  return Write.run(table, cause, (write) => action(write.journalOf(table)))
}
