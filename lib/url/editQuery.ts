import { parseQuery } from './query.js'

/** New text by key, such as `tag=a&tag=b` under `tag`. `''` removes the key. */
export type Edits = ReadonlyMap<string, string>

/** Edits a query string. Keys keep their places, and those not edited keep their spelling. */
export function applyEdits(search: string, edits: Edits = new Map()): string {
  const unplaced = new Map(edits)
  const pairs = search
    .replace(/^\?/, '')
    .split('&')
    .map((pair) => {
      const [key] = Object.keys(parseQuery('?' + pair))
      if (key === undefined || !edits.has(key)) return pair
      const text = unplaced.get(key)
      unplaced.delete(key)
      return text
    })
  const text = [...pairs, ...unplaced.values()].filter(Boolean).join('&')
  return text && '?' + text
}
