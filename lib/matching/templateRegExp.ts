import { decodeExcept, separatorsOf } from './escapes.js'
import { toRegExp, type Param } from './parsePattern.js'

/** A param and the slash before it; then the text, and the next param, in the same segment. */
const MARKER = /(\/?)<(\d+)>(?=([^/<]*)(?:<(\d+)>)?)/g

/**
 * The expression for a template that has a wildcard, or text mixed with params. It takes
 * linear time, constraints aside.
 */
export function templateRegExp(
  template: string,
  params: readonly Param[],
  caseSensitive: boolean,
): RegExp {
  const hasWildcard = params.some((param) => param.isWildcard)
  const source = decodeExcept(template, separatorsOf(template))
    .replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
    .replace(MARKER, (_, slash: string, index: number, text: string, nextIndex: number) => {
      const { group, isWildcard, expression } = params[index]!
      const next = params[nextIndex]
      const capture = (body: string) => `(?<${group}>${body})`
      if (slash && !text) return isWildcard ? `(?:/${capture('.*')})?` : '/' + capture('[^/]+')
      if (isWildcard) return slash + capture('.*')
      if (expression) return slash + capture(expression)

      // Beside a wildcard or a constraint, a param is read again at each try. Hence the bound.
      const value = '(?:%..|[^%/])' + (hasWildcard || next?.expression ? '{1,255}' : '+')
      if (!next) return slash + capture(value)
      if (next.expression) return slash + capture(value + '?')
      // A lookahead is never re-entered, so the first split that it finds is final.
      return `${slash}(?=${capture(value + '?')}${text})\\k<${group}>`
    })
  return toRegExp(`^${source}$`, caseSensitive ? 's' : 'is')
}
