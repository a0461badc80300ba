import { RouterError } from '../url/RouterError.js'
import { foldText, separatorsOf, splitPath } from './escapes.js'
import { paramsIn, type Param } from './parsePattern.js'
import type { Params } from './pathTypes.js'
import type { Pattern } from './Pattern.js'
import { readParams, type Reading } from './readParams.js'
import { templateRegExp } from './templateRegExp.js'

export interface TreeMatch<V> {
  value: V
  params: Params
}

// The ranks of segments, best first. A route's rank is those of its segments, compared as text.
const STATIC = 0
const MIXED = 1
const CONSTRAINED = 2
const PARAM = 3
const NARROWED_WILDCARD = 4
const WILDCARD = 5
/** Closes every rank, so that `/*path/edit` comes before `/*path`. */
const END = 7
/** Just ahead of a catch-all (`WILDCARD`, `END`), and behind all else. */
const REGEXP_RANK = '56'

interface Candidate<V> extends Reading {
  value: V
  rank: string
  /** Within a rank, the higher goes first. */
  detail: number
}

/**
 * Routes whose segments so far have the same ranks share a node. The tree thus only narrows and
 * orders the candidates; each one then checks its own constraints as its params are read.
 */
class TreeNode<V> {
  statics = new Map<string, TreeNode<V>>()
  /** The other children, by rank. */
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
    const { source, params, templates } = pattern
    templates.forEach((template, index) => this.#addTemplate(template, index > 0, pattern, value))
    if (source instanceof RegExp) {
      this.#claim(String(source), pattern)
      insert(this.#root.tails, {
        regExp: new RegExp(`^(?:${source.source})$`, source.flags.replace(/[gmy]/g, '')),
        separators: '',
        slots: params.map((param) => ({ key: param.name, param })),
        value,
        rank: REGEXP_RANK,
        detail: 0,
      })
    }
  }

  /** Takes an encoded path with no query or hash. Never throws. */
  match(path: string): TreeMatch<V> | undefined {
    return this.#search(this.#root, splitPath(path), 0)
  }

  /** `isPartial` says that an optional part was left out. */
  #addTemplate(template: string, isPartial: boolean, pattern: Pattern, value: V): void {
    const { params } = pattern
    const segments = splitPath(template)
    const ranks = segments.map((segment) => rankOf(segment, paramsIn(segment, params)))
    const texts = segments.map((s) => foldText(s.replace(/<\d+>/g, '\0'), this.#caseSensitive))
    const own = paramsIn(template, params)
    const kinds = own.map((param) => [param.isWildcard, param.expression])
    this.#claim(JSON.stringify([texts, kinds, isPartial]), pattern)

    let node = this.#root
    let isTail = false
    ranks.forEach((rank, index) => {
      if ((isTail ||= rank > PARAM)) return
      const { statics, dynamics } = node
      if (rank === STATIC)
        statics.set(texts[index]!, (node = statics.get(texts[index]!) ?? new TreeNode()))
      else node = dynamics[rank] ??= new TreeNode()
    })

    const isPlain = !isTail && !ranks.includes(MIXED)
    insert(isTail ? node.tails : node.ends, {
      regExp: isPlain ? undefined : templateRegExp(template, params, this.#caseSensitive),
      separators: separatorsOf(template),
      slots: own.map((param) => ({
        key: isPlain ? segments.indexOf(param.marker!) : '$' + params.indexOf(param),
        param,
      })),
      value,
      rank: ranks.join('') + END,
      // Text and constraints count for a route; params that take anything, and omissions, against.
      detail: texts.join().length - own.filter((p) => !p.constraint).length - (isPartial ? 0.5 : 0),
    })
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
  #search(node: TreeNode<V>, segments: string[], depth: number): TreeMatch<V> | undefined {
    let found: TreeMatch<V> | undefined
    if (depth === segments.length) {
      found = firstFit(node.ends, segments)
    } else {
      for (let rank = STATIC; !found && rank <= PARAM; rank++) {
        const child =
          rank === STATIC && node.statics.size
            ? node.statics.get(foldText(segments[depth]!, this.#caseSensitive))
            : node.dynamics[rank]
        found = child && this.#search(child, segments, depth + 1)
      }
    }
    return found ?? firstFit(node.tails, segments)
  }
}

function rankOf(segment: string, params: Param[]): number {
  const [param] = params
  if (!param) return STATIC
  const isBare = segment === param.marker
  if (params.some((param) => param.isWildcard)) {
    return isBare && !param.constraint ? WILDCARD : NARROWED_WILDCARD
  }
  return isBare ? (param.constraint ? CONSTRAINED : PARAM) : MIXED
}

function insert<V>(candidates: Candidate<V>[], candidate: Candidate<V>): void {
  candidates.push(candidate)
  candidates.sort((a, b) => (a.rank === b.rank ? b.detail - a.detail : a.rank < b.rank ? -1 : 1))
}

function firstFit<V>(candidates: Candidate<V>[], segments: string[]): TreeMatch<V> | undefined {
  for (const candidate of candidates) {
    const params = readParams(candidate, segments)
    if (params) return { value: candidate.value, params }
  }
  return undefined
}
