import { parseQuery } from './query.js'

/** New text by key, such as `tag=a&tag=b` under `tag`. `''` removes the key. */
export type Edits = ReadonlyMap<string, string>

const pairsOf = (search: string) => search.replace(/^\?/, '').split('&').filter(Boolean)

const keyOf = (pair: string) => Object.keys(parseQuery('?' + pair))[0]!

/** Edits a query string. Keys keep their places, and those not edited keep their spelling. */
export function applyEdits(search: string, edits: Edits = new Map()): string {
  const unplaced = new Map(edits)
  const pairs = pairsOf(search).map((pair) => {
    const key = keyOf(pair)
    if (!edits.has(key)) return pair
    const text = unplaced.get(key)
    unplaced.delete(key)
    return text
  })
  const text = [...pairs, ...unplaced.values()].filter(Boolean).join('&')
  return text && '?' + text
}

/** The edits that write a query string's keys, as it spells them. */
export function editsIn(search: string): Edits {
  const edits = new Map<string, string>()
  for (const pair of pairsOf(search)) {
    const key = keyOf(pair)
    edits.set(key, edits.has(key) ? `${edits.get(key)}&${pair}` : pair)
  }
  return edits
}
