import { decodeSegment } from '../url/appUrl.js'

const SEGMENT = /[^/]+/g

/** Spells a pattern's own text as it stands in a URL, whether or not it was written with escapes. */
export const encodeText = (text: string): string =>
  text.replace(SEGMENT, (segment) =>
    encodeURI(normalize(decodeSegment(segment))).replace(/[/?#]/g, encodeURIComponent),
  )

/** The text that stands between the params of one segment, in all of a template's segments. */
export const separatorsOf = (template: string): string =>
  template.match(/>[^/<]+(?=<)/g)?.join('') ?? ''

/**
 * Decodes a path for a regular expression to read. Escapes of `%`, `/`, `<` and the `separators`
 * stay, so that they are not taken for structure; `decodeSegment` finishes each captured value.
 */
export const decodeExcept = (path: string, separators: string): string =>
  path.replace(SEGMENT, (segment) =>
    decodeSegment(segment) === segment
      ? segment.replace(/%/g, '%25')
      : decodeSegment(
          segment.replace(/%([2-7].)/g, (escape, hex) =>
            ('%/<' + separators).includes(decodeSegment(escape)) ? '%25' + hex : escape,
          ),
        ),
  )

/** Escapes the `separators` that `encodeURIComponent` has left in a value. */
export const escapeSeparators = (value: string, separators: string): string =>
  value.replace(/%..|./g, (text) =>
    !text[1] && separators.includes(text)
      ? '%' + text.charCodeAt(0).toString(16).toUpperCase()
      : text,
  )

/** Composes accents. ASCII needs no call, and a long run of them would take quadratic time. */
export const normalize = (text: string): string =>
  text.length < 1000 && /[^ -~]/.test(text) ? text.normalize() : text

/** The form in which static segments are compared. */
export function foldText(encoded: string, caseSensitive: boolean): string {
  const text = decodeSegment(encoded)
  return normalize(caseSensitive ? text : text.toLowerCase())
}

/** A path's segments. Repeated and trailing slashes mean nothing. */
export const splitPath = (path: string): string[] => path.split('/').filter(Boolean)
