import { decodeSegment } from '../url/appUrl.js'
import { decodeExcept, normalize, splitPath } from './escapes.js'
import type { Param } from './parsePattern.js'
import type { Params } from './pathTypes.js'

/** One template or `RegExp` of a route, as the tree holds it. */
export interface Candidate<V> {
  value: V
  params: Param[]
  /** None where each param is a whole segment: the tree has checked all the rest. */
  regExp: RegExp | undefined
  /** The characters at which `regExp` splits a segment. */
  separators: string
  /** The lower goes first. */
  rank: string
  /** Within a rank, the higher goes first. */
  detail: number
  /** The one to try if this does not fit. A chain costs a lookup fewer cache misses than an array. */
  next?: Candidate<V>
}

export interface TreeMatch<V> {
  value: V
  params: Params
}

/** The chain with one more candidate, best first. Equals stay in the order of their arrival. */
export function withCandidate<V>(
  first: Candidate<V> | undefined,
  added: Candidate<V>,
): Candidate<V> {
  const beats = ({ rank, detail }: Candidate<V>) =>
    added.rank === rank ? added.detail > detail : added.rank < rank
  const head = { next: first }
  let before: Pick<Candidate<V>, 'next'> = head
  while (before.next && !beats(before.next)) before = before.next
  added.next = before.next
  before.next = added
  return head.next!
}

/** The first candidate that fits. `taken` has those segments of `path` that were not static. */
export function firstFit<V>(
  candidate: Candidate<V> | undefined,
  path: string,
  taken: string[],
): TreeMatch<V> | undefined {
  for (; candidate; candidate = candidate.next) {
    const texts = candidate.regExp ? capture(candidate, path) : taken
    const params = texts && toParams(candidate.params, texts, path.includes('%'))
    if (params) return { value: candidate.value, params }
  }
  return undefined
}

/** The text of each param, still to be decoded. */
function capture({ regExp, separators, params }: Candidate<unknown>, path: string) {
  const text = decodeExcept('/' + splitPath(path).join('/'), separators)
  // Neither the Unicode form nor a trailing slash matters, whichever an expression asks for.
  const found = regExp!.exec(text) ?? regExp!.exec(normalize(text)) ?? regExp!.exec(text + '/')
  return found && params.map((param) => found.groups![param.group!])
}

/** The decoded params, or `undefined` if one of them does not fit. */
function toParams(
  params: Param[],
  texts: (string | undefined)[],
  hasEscapes: boolean,
): Params | undefined {
  const result: Params = Object.create(null)
  for (let index = 0; index < params.length; index++) {
    const { name, isWildcard, mayBeEmpty, constraint } = params[index]!
    const text = texts[index]
    if (isWildcard) {
      const values = (result[name] = splitPath(text ?? '').map(decodeSegment))
      if (!(values.length || mayBeEmpty)) return undefined
      if (constraint && values.some((value) => !constraint.test(value))) return undefined
    } else if (text !== undefined) {
      const value = (result[name] = hasEscapes ? decodeSegment(text) : text)
      if (constraint && !constraint.test(value)) return undefined
    }
  }
  return result
}
