import { Pattern } from './Pattern.js'

/** `.*`, `.+` or a slash, unless it is escaped or in a class that leaves it out. */
const reachesPastSlash = (expression: string) =>
  /\.[*+]|\//.test(expression.replace(/\\[^/]|\[\^(?:\\.|[^\]])*\]/g, '_'))

/**
 * A warning for a pattern that is valid, but was most likely meant as a regular expression, as
 * other routers take it. It would match less than its author thinks, and in silence.
 */
export function regExpHabitIn(source: string | RegExp, routeName: string): string | undefined {
  if (typeof source !== 'string' || !/[$(.^]/.test(source)) return undefined
  const start = `The path "${source}" of route "${routeName}"`
  if (/(?:^|\/)\.\*$/.test(source)) {
    return `${start} matches only what starts with a dot there. For a catch-all, write "*" in place of ".*".`
  }
  if (/^\^|\$$/.test(source)) {
    return `${start} is text, in which "^" and "$" stand for themselves. Remove them, or give a RegExp.`
  }
  const param = new Pattern(source, routeName).params.find(
    ({ isWildcard, expression = '' }) => !isWildcard && reachesPastSlash(expression),
  )
  return (
    param &&
    `${start} gives "${param.name}" one segment, whatever its expression. For several, write "*${param.name}"; for one, write "[^/]" in place of ".".`
  )
}
