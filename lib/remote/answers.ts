// The shapes of a server's answers. The caller adds the names of the resource and the api member.
import { tagOf } from '../reactive/tagOf.js'
import { isResponse } from '../stores/checks.js'
import type { EntityId } from '../stores/types.js'

export interface PageAnswer<T> {
  readonly rows: readonly T[]
  readonly total: number | undefined
  /** Unset on the last page. */
  readonly next: unknown
}

/** How servers say "nothing". Zero is not among them, since it may be a cursor. */
const isBlank = (value: unknown): boolean => value == null || value === '' || value === false

export function pageIn<T>(answer: unknown): PageAnswer<T> {
  const page = Array.isArray(answer) ? { rows: answer } : Object(answer)
  if (!Array.isArray(page.rows)) throw wrongShape(answer, 'an array, or { rows, total, next }')
  const total = page.total ?? undefined
  if (total !== undefined && !(Number.isInteger(total) && total >= 0)) {
    throw new TypeError(`Its total is ${describe(total)}. Return a count, or leave it out.`)
  }
  return { rows: page.rows.map(rowIn), total, next: isBlank(page.next) ? undefined : page.next }
}

export function rowIn<T>(answer: unknown): T {
  if (tagOf(answer) === 'Object') return answer as T
  throw wrongShape(answer, 'an object for each row')
}

export const rowOrNoneIn = <T>(answer: unknown): T | undefined =>
  answer == null ? undefined : rowIn(answer)

/** A response that went through is as good as nothing, since the changes are known. */
export const updatedRowIn = <T>(answer: unknown): T | undefined =>
  answer === '' || isResponse(answer) ? undefined : rowOrNoneIn(answer)

export function checkSameId(asked: EntityId, given: EntityId): void {
  if (String(asked) === String(given)) return
  throw new TypeError(`It is row ${given}, where row ${asked} was asked for. Return that row.`)
}

function wrongShape(answer: unknown, wanted: string): TypeError {
  const remedy = isResponse(answer) ? 'its body, with response.json()' : wanted
  return new TypeError(`It holds ${describe(answer)}. Return ${remedy}.`)
}

function describe(value: unknown): string {
  if (typeof value === 'string') return `the text ${JSON.stringify(value.slice(0, 40))}`
  if (Object(value) !== value) return String(value)
  if (Array.isArray(value)) return 'an array'
  const tag = tagOf(value)
  return tag === 'Object' ? `{ ${Object.keys(value!).slice(0, 8).join(', ')} }` : `a ${tag}`
}
