import { RouterError } from '../url/RouterError.js'
import { foldText } from './escapes.js'
import type { Segment, Variant } from './parsePattern.js'
import type { Params } from './pathTypes.js'
import type { Pattern } from './Pattern.js'
import { hasWildcard, isBare, regExpReader, segmentReader, type Reader } from './readers.js'

export interface TreeMatch<V> {
  value: V
  params: Params
}

// Ranks, best first. A route's rank is those of its segments in a row, compared as text.
const STATIC = 0
const MIXED = 1
const CONSTRAINED = 2
const PARAM = 3
const NARROWED_WILDCARD = 4
const WILDCARD = 5
const REGEXP = 6
/** Closes every rank, so that `/*path/edit` comes before `/*path`. */
const END = 7

interface Candidate<V> {
  value: V
  readers: Reader[]
  rank: string
  /** Within a rank, the route with more text and constraints goes first. */
  detail: number
  omitted: number
}

/**
 * Routes whose segments so far have the same ranks share a node. The tree thus only narrows and
 * orders the candidates; each one then checks its own constraints as it reads its params.
 */
class TreeNode<V> {
  statics = new Map<string, TreeNode<V>>()
  /** Children by rank. */
  dynamics: (TreeNode<V> | undefined)[] = []
  /** The routes that end here. */
  ends: Candidate<V>[] = []
  /** The routes that take all the rest from here. */
  tails: Candidate<V>[] = []
}

/** Finds the best route for a path, at a cost that follows the path's depth. */
export class RouteTree<V> {
  readonly #root = new TreeNode<V>()
  readonly #shapes = new Map<string, Pattern>()
  readonly #caseSensitive: boolean

  constructor(caseSensitive = false) {
    this.#caseSensitive = caseSensitive
  }

  /** Throws `duplicate-route` if another route has the same shape. */
  add(pattern: Pattern, value: V): void {
    const { source } = pattern
    if (typeof source !== 'string') {
      this.#claim(String(source), pattern)
      // Just ahead of a catch-all, and behind all else.
      const rank = `${WILDCARD}${REGEXP}`
      insert(this.#root.tails, {
        value,
        readers: [regExpReader(source)],
        rank,
        detail: 0,
        omitted: 0,
      })
    }
    for (const variant of pattern.variants) this.#addVariant(variant, pattern, value)
  }

  /** Takes an encoded path with no query or hash. Never throws. */
  match(path: string): TreeMatch<V> | undefined {
    return this.#search(this.#root, splitPath(path), 0)
  }

  #addVariant({ segments, omitted }: Variant, pattern: Pattern, value: V): void {
    const candidate: Candidate<V> = { value, readers: [], rank: '', detail: 0, omitted }
    const shape: unknown[] = [omitted]
    let node = this.#root
    let isTail = false

    segments.forEach((segment, index) => {
      const rank = rankOf(segment)
      const texts = segment.texts.map((text) => foldText(text, this.#caseSensitive))
      shape.push(
        texts,
        segment.params.map((param) => [param.isWildcard, param.expression]),
      )
      candidate.rank += rank
      candidate.detail += texts.join('').length + segment.params.filter((p) => p.constraint).length
      if (rank !== STATIC || isTail) {
        const back = segments.length - index
        candidate.readers.push(segmentReader(segment, index, back, isTail, this.#caseSensitive))
      }

      isTail ||= rank > PARAM
      if (isTail) return
      if (rank === STATIC)
        node.statics.set(texts[0]!, (node = node.statics.get(texts[0]!) ?? new TreeNode()))
      else node = node.dynamics[rank] ??= new TreeNode()
    })

    candidate.rank += END
    this.#claim(JSON.stringify(shape), pattern)
    insert(isTail ? node.tails : node.ends, candidate)
  }

  #claim(shape: string, pattern: Pattern): void {
    const other = this.#shapes.get(shape) ?? pattern
    if (other.routeName !== pattern.routeName) {
      throw new RouterError(
        'duplicate-route',
        `Routes "${other.routeName}" (${other.source}) and "${pattern.routeName}" (${pattern.source}) match the same URLs. Change or remove one.`,
      )
    }
    this.#shapes.set(shape, pattern)
  }

  /** Visits each node at most once, since a node's depth fixes the segment that it reads. */
  #search(node: TreeNode<V>, parts: string[], depth: number): TreeMatch<V> | undefined {
    let found: TreeMatch<V> | undefined
    if (depth === parts.length) {
      found = firstFit(node.ends, parts)
    } else {
      if (node.statics.size) {
        const part = parts[depth]!
        const child = node.statics.get(foldText(part, this.#caseSensitive))
        found = child && this.#search(child, parts, depth + 1)
      }
      for (let rank = MIXED; !found && rank <= PARAM; rank++) {
        const child = node.dynamics[rank]
        found = child && this.#search(child, parts, depth + 1)
      }
    }
    return found ?? firstFit(node.tails, parts)
  }
}

function rankOf(segment: Segment): number {
  const [param] = segment.params
  if (!param) return STATIC
  if (hasWildcard(segment))
    return isBare(segment) && !param.constraint ? WILDCARD : NARROWED_WILDCARD
  if (!isBare(segment)) return MIXED
  return param.constraint ? CONSTRAINED : PARAM
}

function insert<V>(candidates: Candidate<V>[], candidate: Candidate<V>): void {
  candidates.push(candidate)
  candidates.sort((a, b) =>
    a.rank === b.rank ? b.detail - a.detail || a.omitted - b.omitted : a.rank < b.rank ? -1 : 1,
  )
}

function firstFit<V>(candidates: Candidate<V>[], parts: string[]): TreeMatch<V> | undefined {
  for (const { value, readers } of candidates) {
    const params: Params = Object.create(null)
    if (readers.every((read) => read(parts, params))) return { value, params }
  }
  return undefined
}

function splitPath(path: string): string[] {
  return path.split('/').filter(Boolean)
}
