/** What went wrong, in a form that code can rely on. */
export type StoreErrorCode =
  | 'cycle'
  | 'loop'
  | 'read-only'
  | 'invalid-argument'
  | 'invalid-id'
  | 'duplicate-id'
  | 'invalid-row'
  | 'mutated-value'
  | 'no-match'
  | 'async-callback'
  | 'in-transaction'
  | 'storage-unavailable'
  | 'damaged-data'
  | 'newer-version'
  | 'migration-failed'
  | 'unstorable-value'
  | 'write-failed'
  | 'cleared'
  | 'invalid-answer'
  | 'request-failed'
  | 'offline'
  | 'missing-api'

/** A mistake in the use of a store. The message names the thing at fault and the remedy. */
export class StoreError extends Error {
  override readonly name = 'StoreError'
  /** Stable across releases, unlike the message. */
  declare readonly code: StoreErrorCode

  constructor(code: StoreErrorCode, message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
  }
}
