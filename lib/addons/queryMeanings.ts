const DECIMAL = /^-?\d*\.?\d+(?:e[+-]?\d+)?$/i

const isText = (value: unknown) => typeof value === 'string'

function asTyped(text: string): unknown {
  if (DECIMAL.test(text)) return Number(text)
  if (text === 'true' || text === 'false') return text === 'true'
  return text || null
}

/**
 * All that a value in a URL may stand for, the literal meaning first. A URL cannot tell `2` from
 * `'2'` or `['2']`, and a Standard Schema cannot be asked which it wants, so each is offered.
 */
export function meaningsOf(value: unknown, splitsAtCommas: boolean): unknown[] {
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
