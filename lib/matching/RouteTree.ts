import { RouterError } from '../url/RouterError.js'
import { firstFit, withCandidate, type Candidate, type TreeMatch } from './candidates.js'
import { foldText, separatorsOf, splitPath } from './escapes.js'
import { paramsIn, type Param } from './parsePattern.js'
import type { Pattern } from './Pattern.js'
import { templateRegExp } from './templateRegExp.js'

export type { TreeMatch }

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

const SLASH = 47
/** A segment with no such character has only one spelling, letter case aside. */
const NEEDS_FOLDING = /[^\w-]/

/**
 * Routes whose segments so far have the same ranks share a node. The tree thus only narrows and
 * orders the candidates; each one then checks its own constraints as its params are read.
 */
class TreeNode<V> {
  /** The static segment that leads here, as a built URL spells it. */
  text = ''
  /** Static children by their folded text, and again by `fingerprint`. */
  statics?: Map<string | number, TreeNode<V>>
  mixed?: TreeNode<V>
  constrained?: TreeNode<V>
  param?: TreeNode<V>
  /** The routes that end here. */
  ends?: Candidate<V>
  /** The routes that take all the rest from here. */
  tails?: Candidate<V>
}

/** Finds the best route for a path, at a cost that follows the path's depth. */
export class RouteTree<V> {
  readonly #root = new TreeNode<V>()
  readonly #shapes = new Map<string, Pattern>()
  /** Equal texts and lists of params are kept once, so that a large table fits the processor's cache. */
  readonly #shared = new Map<string, unknown>()
  /** The segments that params have taken in a lookup. One list serves all, to spare the collector. */
  readonly #taken: string[] = []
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
      this.#root.tails = withCandidate(this.#root.tails, {
        value,
        params,
        regExp: new RegExp(`^(?:${source.source})$`, source.flags.replace(/[gmy]/g, '')),
        separators: '',
        rank: REGEXP_RANK,
        detail: 0,
      })
    }
  }

  /** Takes an encoded path with no query or hash. Never throws. */
  match(path: string): TreeMatch<V> | undefined {
    return this.#search(this.#root, path, 0, 0)
  }

  /** `isPartial` says that an optional part was left out. */
  #addTemplate(template: string, isPartial: boolean, pattern: Pattern, value: V): void {
    const params = paramsIn(template, pattern.params)
    const texts: string[] = []
    let node = this.#root
    let isTail = false
    let isPlain = true
    let ranks = ''

    for (const segment of splitPath(template)) {
      const rank = rankOf(segment, paramsIn(segment, params))
      const text = foldText(segment.replace(/<\d+>/g, '\0'), this.#caseSensitive)
      texts.push(text)
      ranks += rank
      isTail ||= rank > PARAM
      if (isTail || rank === MIXED) isPlain = false
      if (isTail) continue

      if (rank === STATIC) {
        const statics = (node.statics ??= new Map())
        node = statics.get(text) ?? new TreeNode()
        node.text = this.#share(segment)
        statics.set(text, node).set(fingerprint(segment, 0, segment.length), node)
      } else {
        const child = rank === MIXED ? 'mixed' : rank === PARAM ? 'param' : 'constrained'
        node = node[child] ??= new TreeNode()
      }
    }

    const kinds = params.map((param) => [param.isWildcard, param.expression])
    this.#claim(JSON.stringify([texts, kinds, isPartial]), pattern)

    const chain = isTail ? 'tails' : 'ends'
    node[chain] = withCandidate(node[chain], {
      value,
      params: this.#share(params),
      regExp: isPlain ? undefined : templateRegExp(template, pattern.params, this.#caseSensitive),
      separators: separatorsOf(template),
      rank: ranks + END,
      // Text and constraints count for a route; params that take anything, and omissions, against.
      detail:
        texts.join().length - params.filter((p) => !p.constraint).length - (isPartial ? 0.5 : 0),
    })
  }

  #share<T>(value: T): T {
    const key = JSON.stringify(value)
    if (!this.#shared.has(key)) this.#shared.set(key, value)
    return this.#shared.get(key) as T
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

  /**
   * Looks below `node` for `path` from `start` on. Params have taken `count` segments so far.
   * No node is visited twice, since its depth fixes its segment.
   */
  #search(node: TreeNode<V>, path: string, start: number, count: number): TreeMatch<V> | undefined {
    const { statics, mixed, constrained, param } = node
    const taken = this.#taken
    while (start < path.length && path.charCodeAt(start) === SLASH) start++
    if (start >= path.length)
      return firstFit(node.ends, path, taken) ?? firstFit(node.tails, path, taken)

    let end = path.indexOf('/', start)
    if (end < 0) end = path.length
    const segment = path.slice(start, end)

    if (statics) {
      let child = statics.get(fingerprint(path, start, end))
      const isSettled = child ? child.text === segment : !NEEDS_FOLDING.test(segment)
      if (!isSettled) child = statics.get(foldText(segment, this.#caseSensitive))
      const found = child && this.#search(child, path, end + 1, count)
      if (found) return found
    }
    taken[count++] = segment
    return (
      (mixed && this.#search(mixed, path, end + 1, count)) ??
      (constrained && this.#search(constrained, path, end + 1, count)) ??
      (param && this.#search(param, path, end + 1, count)) ??
      firstFit(node.tails, path, taken)
    )
  }
}

/**
 * A segment's length and its first and last characters, in either letter case. It finds or rules
 * out most static segments without folding and hashing their text. The others go the long way.
 */
const fingerprint = (text: string, start: number, end: number) =>
  ((end - start) << 10) | ((text.charCodeAt(start) & 31) << 5) | (text.charCodeAt(end - 1) & 31)

function rankOf(segment: string, params: Param[]): number {
  const [param] = params
  if (!param) return STATIC
  const isBare = segment === param.marker
  if (params.some((param) => param.isWildcard)) {
    return isBare && !param.constraint ? WILDCARD : NARROWED_WILDCARD
  }
  return isBare ? (param.constraint ? CONSTRAINED : PARAM) : MIXED
}
