import { decodeSegment } from '../url/appUrl.js'
import { decodeExcept } from './escapes.js'
import { toRegExp, type Param, type Segment } from './parsePattern.js'
import type { Params } from './pathTypes.js'

/** Checks a URL's encoded segments, and writes the params that it finds in them. */
export type Reader = (parts: string[], params: Params) => boolean

/** Whether a segment is one param and nothing else. */
export const isBare = ({ texts }: Segment): boolean => texts.join() === ','

export const hasWildcard = ({ params }: Segment): boolean => params.some((p) => p.isWildcard)

/** The characters that stand between a segment's params. */
export const separatorsOf = ({ texts }: Segment): string =>
  texts.slice(1, -1).join('').toLowerCase()

/** Reads a segment from the URL. `back` counts from the end, for those that follow a wildcard. */
export function segmentReader(
  segment: Segment,
  index: number,
  back: number,
  isAfterWildcard: boolean,
  caseSensitive: boolean,
): Reader {
  const read = textReader(segment, caseSensitive)
  if (hasWildcard(segment)) {
    return (parts, params) =>
      parts.length >= index + back - 1 &&
      read(parts.slice(index, parts.length - back + 1).join('/'), params)
  }
  return (parts, params) => read(parts[isAfterWildcard ? parts.length - back : index]!, params)
}

/** Reads the whole path with a route's own regular expression. */
export function regExpReader({ source, flags }: RegExp): Reader {
  const whole = new RegExp(`^(?:${source})$`, flags.replace(/[gmy]/g, ''))
  return (parts, params) => {
    const path = decodeExcept('/' + parts.join('/'))
    // A trailing slash means nothing, so an expression may ask for one or not.
    const found = whole.exec(path) ?? (parts.length ? whole.exec(path + '/') : null)
    for (const [name, text] of Object.entries(found?.groups ?? {})) {
      if (text !== undefined) params[name] = decodeSegment(text)
    }
    return !!found
  }
}

function textReader(segment: Segment, caseSensitive: boolean) {
  if (isBare(segment))
    return (text: string, params: Params) => take(segment.params[0]!, text, params)

  const separators = separatorsOf(segment)
  const expression = toRegExp(mixedSource(segment, separators), caseSensitive ? '' : 'i')
  return (text: string, params: Params) => {
    const found = expression.exec(decodeExcept(text, separators))
    return !!found && segment.params.every((p, i) => take(p, found.groups!['$' + i]!, params))
  }
}

/** Stores a param's value, and says whether it fits. */
function take({ name, isWildcard, mayBeEmpty, constraint }: Param, text: string, params: Params) {
  if (!isWildcard) {
    params[name] = text = decodeSegment(text)
    return !constraint || constraint.test(text)
  }
  const values = (params[name] = text.split('/').filter(Boolean).map(decodeSegment))
  return (mayBeEmpty || values.length > 0) && values.every((v) => !constraint || constraint.test(v))
}

/** The expression for text mixed with params. It takes linear time, constraints aside. */
function mixedSource({ params, texts }: Segment, separators: string): string {
  const [start, ...ends] = texts.map((encoded) => {
    const text = decodeExcept(encoded, separators).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
    return `(?:${text.normalize()}|${text.normalize('NFD')})`
  })
  const steps = params.map(({ isWildcard, expression }, i) => {
    const next = params[i + 1]
    const capture = (body: string) => `(?<$${i}>${body})${ends[i]}`
    const character = '(?:%..|[^%/])'
    if (expression && !isWildcard) return capture(expression)
    // The constraint decides where this param ends. Each try may read to the end, hence the bound.
    if (next?.expression && !isWildcard) return capture(character + '{1,255}?')
    const step = capture(isWildcard ? '(?:%..|[^%])*' : character + (next ? '+?' : '+'))
    // A lookahead is never re-entered, so a split once made is not tried again.
    return next ? `(?=${step})\\k<$${i}>${ends[i]}` : step
  })
  return `^${start}${steps.join('')}$`
}
