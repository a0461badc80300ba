import { decodeSegment } from '../url/appUrl.js'
import { decodeExcept, normalize, splitPath } from './escapes.js'
import type { Param } from './parsePattern.js'
import type { Params } from './pathTypes.js'

/** How to get a route's params out of a path. */
export interface Reading {
  /** None where each param is a whole segment: the tree has checked all the rest. */
  regExp: RegExp | undefined
  /** The characters that `regExp` splits a segment at. */
  separators: string
  /** Each param, under the name of its group in `regExp`, or else the index of its segment. */
  slots: { key: string | number; param: Param }[]
}

type Texts = Record<string | number, string | undefined>

/** The decoded params, or `undefined` if the path's segments do not fit. */
export function readParams(
  { regExp, separators, slots }: Reading,
  segments: string[],
): Params | undefined {
  let texts: Texts | string[] = segments
  if (regExp) {
    const path = decodeExcept('/' + segments.join('/'), separators)
    // Neither the Unicode form nor a trailing slash matters, whichever an expression asks for.
    const found = regExp.exec(path) ?? regExp.exec(normalize(path)) ?? regExp.exec(path + '/')
    if (!found) return undefined
    texts = found.groups!
  }

  const params: Params = Object.create(null)
  for (const { key, param } of slots) {
    const { name, isWildcard, mayBeEmpty, constraint } = param
    const text = (texts as Texts)[key]
    if (isWildcard) {
      const values = (params[name] = splitPath(text ?? '').map(decodeSegment))
      if (!(values.length || mayBeEmpty)) return undefined
      if (constraint && values.some((value) => !constraint.test(value))) return undefined
    } else if (text !== undefined) {
      const value = (params[name] = decodeSegment(text))
      if (constraint && !constraint.test(value)) return undefined
    }
  }
  return params
}
