import type { SchemaIssue, StandardSchema } from '../reactive/standardSchema.js'
import { StoreError } from '../reactive/StoreError.js'
import { tagOf } from '../reactive/tagOf.js'
import type { EntityId } from './types.js'

export const isResponse = (value: unknown): value is Response => tagOf(value) === 'Response'

export function checkId(id: unknown): EntityId {
  if (typeof id === 'string' || Number.isFinite(id)) return id as EntityId
  throw new StoreError(
    'invalid-id',
    `${String(id)} is not an id. Use a string or a finite number, and check the id getter.`,
  )
}

export function checkRow<T>(row: T): T {
  if (row && typeof row === 'object') return row
  throw new StoreError('invalid-row', `${String(row)} is not a row. Pass or return an object.`)
}

export function checkSync<R>(result: R, name: string): Exclude<R, Promise<unknown>> {
  if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function')
    return result as Exclude<R, Promise<unknown>>
  throw new StoreError(
    'async-callback',
    `The ${name} is async. Make it synchronous, and await before writing.`,
  )
}

/** Gives the schema's output for a row. A failure carries the schema's issues as its `cause`. */
export function checkSchema<T>(
  row: T,
  schema: StandardSchema<unknown, T>,
  idOf: (row: T) => EntityId,
): T {
  const result = checkSync(schema['~standard'].validate(row), 'schema')
  if (!result.issues) return result.value
  throw new StoreError(
    'invalid-row',
    `Row ${idOf(row)} fails the schema. Correct ${describeIssues(result.issues)}`,
    { cause: result.issues },
  )
}

export const describeIssues = (issues: readonly SchemaIssue[]): string =>
  issues
    .map(({ path = [], message }) =>
      [...path.map((step) => String((step as { key?: PropertyKey }).key ?? step)), message].join(
        ': ',
      ),
    )
    .join('; ')
