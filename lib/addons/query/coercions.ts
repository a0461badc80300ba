const DECIMAL = /^-?\d*\.?\d+(?:e[+-]?\d+)?$/i

const isText = (value: unknown) => typeof value === 'string'

/** A long id that is rounded to a number would be the id of something else. */
function fitsNumber(text: string): boolean {
  const number = Number(text)
  const isRounded = /^-?\d+$/.test(text) && !Number.isSafeInteger(number) && String(number) !== text
  return DECIMAL.test(text) && Number.isFinite(number) && !isRounded
}

function asTyped(text: string): unknown {
  if (fitsNumber(text)) return Number(text)
  if (text === 'true' || text === 'false') return text === 'true'
  return text || null
}

/**
 * All that a value in a URL may stand for, the text itself first. A URL cannot tell `2` from
 * `'2'` or `['2']`, and a Standard Schema cannot be asked which it wants, so each is offered.
 */
export function coercionsOf(value: unknown, splitsAtCommas: boolean): unknown[] {
  if (value === '') return ['', [], null]
  if (isText(value)) {
    const typed = asTyped(value)
    return typed === value ? [value, [value]] : [value, typed, [value], [typed]]
  }
  if (!Array.isArray(value) || !value.every(isText)) return [value]
  return [value, value.map(asTyped), ...(splitsAtCommas ? [value.join()] : [])]
}

export const kindOf = (value: unknown): string => (Array.isArray(value) ? 'list' : typeof value)

/** Whether a URL would show the two values alike. */
export function isSpelledAlike(a: unknown, b: unknown): boolean {
  const spell = (value: unknown) =>
    [value].flat().map((item) => (Object(item) === item ? typeof item : item))
  return spell(a).join() === spell(b).join()
}
