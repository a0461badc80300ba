import { decodeSegment } from '../url/appUrl.js'

/** Spells a pattern's own text as it stands in a URL, whether or not it was written with escapes. */
export const encodeText = (text: string): string =>
  text.replace(/[^/]+/g, (segment) =>
    encodeURI(decodeSegment(segment)).replace(/[/?#]/g, encodeURIComponent),
  )

/**
 * Decodes a path for a regular expression to read. Escapes of `%`, `/` and the `separators` stay, so
 * that those in a value are not taken for structure; `decodeSegment` finishes each captured value.
 */
export const decodeExcept = (path: string, separators = ''): string =>
  path.replace(/[^/]+/g, (segment) =>
    decodeSegment(segment) === segment
      ? segment.replaceAll('%', '%25')
      : decodeSegment(
          segment.replace(/%([2-7].)/g, (escape, hex) =>
            ('%/' + separators).includes(decodeSegment(escape).toLowerCase())
              ? '%25' + hex
              : escape,
          ),
        ),
  )

/** Escapes the `separators` in an encoded value, even those that a URL could hold as they are. */
export const escapeSeparators = (value: string, separators: string): string =>
  value.replace(/%..|([^/])/g, (text, character?: string) =>
    character && separators.includes(character.toLowerCase())
      ? '%' + character.charCodeAt(0).toString(16).toUpperCase()
      : text,
  )

/** The form in which static text is compared. */
export function foldText(encoded: string, caseSensitive: boolean): string {
  const decoded = decodeSegment(encoded)
  const text = caseSensitive ? decoded : decoded.toLowerCase()
  // Normalizing a long run of combining marks takes quadratic time.
  return text.length > 1000 ? text : text.normalize()
}
