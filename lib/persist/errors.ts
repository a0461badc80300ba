import { StoreError, type StoreErrorCode } from '../reactive/StoreError.js'
import type { EntityId } from '../stores/types.js'

// In each message, `subject` names the thing at fault: `the key "theme"`, `row 7 of "todos"`.

/** Names a row in a message. Quotes tell the id `'1'` from `1`. */
export const describeRow = (id: EntityId, subject: string): string =>
  `row ${JSON.stringify(id)} of ${subject}`

function failure(code: StoreErrorCode, what: string, remedy: string, cause?: unknown): StoreError {
  if (cause === undefined) return new StoreError(code, `${what}. ${remedy}`)
  const { message, name, path } = Object(cause) as Partial<Error> & { path?: string }
  // Chromium's QuotaExceededError may have no message, and devalue says where it stopped in `path`.
  const reason = (message || name || String(cause)) + (path ? ` at ${path}` : '')
  return new StoreError(code, `${what} (${reason}). ${remedy}`, { cause })
}

export const unavailable = (subject: string, cause: unknown): StoreError =>
  failure(
    'storage-unavailable',
    `Storage cannot be reached for ${subject}`,
    'Changes stay in memory. Check that the browser lets this site store data.',
    cause,
  )

export const damaged = (subject: string, cause: unknown): StoreError =>
  failure(
    'damaged-data',
    `What is stored for ${subject} cannot be read`,
    'It is kept. If its shape has changed, raise the version and add a migration.',
    cause,
  )

export const nameTaken = (subject: string): StoreError =>
  failure(
    'damaged-data',
    `What is stored for ${subject} cannot be read`,
    'It is kept, and changes stay in memory. Give this store another name.',
    'Other code made a database of this name',
  )

export const wiped = (subject: string, cause: unknown): StoreError =>
  failure(
    'damaged-data',
    `The browser found its storage damaged, and has emptied ${subject}`,
    'Saving goes on. If the rows are kept elsewhere too, fetch them again.',
    cause,
  )

export const newer = (subject: string, found: string): StoreError =>
  failure(
    'newer-version',
    `What is stored for ${subject} has ${found}, which is newer than this code`,
    'It is kept, and changes stay in memory. Reload to get the newer app.',
  )

export const migrationFailed = (subject: string, version: number, cause: unknown): StoreError =>
  failure(
    'migration-failed',
    `The migration of ${subject} to version ${version} failed`,
    `The stored data is kept, and changes stay in memory. Correct migrations[${version}].`,
    cause,
  )

export const unstorable = (subject: string, cause: unknown): StoreError =>
  failure(
    'unstorable-value',
    `The new value of ${subject} cannot be stored`,
    'It stays in memory. Make it valid, plain data, with no functions or class instances.',
    cause,
  )

export const changedOnLoad = (subject: string, cause: unknown): StoreError =>
  failure(
    'unstorable-value',
    `The new value of ${subject} would not come back as it is`,
    'It stays in memory. Saved rows pass through prepare() and the schema again, so make those accept their own output and leave it unchanged, and convert values before you write the row.',
    cause,
  )

export const writeFailed = (subject: string, cause: unknown): StoreError =>
  failure(
    'write-failed',
    `Saving ${subject} failed`,
    'Changes stay in memory until a write succeeds. If storage is full, remove some data.',
    cause,
  )
