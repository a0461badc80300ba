import { compile } from 'path-to-regexp'
import { RouterError } from '../url/RouterError.js'
import { escapeSeparators } from './escapes.js'
import { parsePattern, type Param, type ParsedPattern, type Variant } from './parsePattern.js'
import type { ParamsInput } from './pathTypes.js'
import { hasWildcard, isBare, separatorsOf } from './readers.js'
import { RouteTree } from './RouteTree.js'

/** Encoded values by name. A wildcard's segments are joined, and an empty list is absent. */
type Encoded = Record<string, string>

/** One path pattern, parsed once: what a `RouteTree` matches, and what builds a route's URLs. */
export class Pattern {
  readonly source: string | RegExp
  readonly routeName: string
  /** Its params, from the left. */
  readonly names: readonly string[]
  /** Whether the whole pattern is one wildcard. */
  readonly isCatchAll: boolean = false
  /** None for a `RegExp`. */
  readonly variants: readonly Variant[] = []

  readonly #parsed?: ParsedPattern
  #fill?: (values: Encoded) => string
  /** Only for a pattern that could read a path in another way than it was built. */
  #ownTree?: RouteTree<null>

  constructor(source: string | RegExp, routeName: string) {
    this.source = source
    this.routeName = routeName
    if (source instanceof RegExp) {
      // The empty alternative always matches, and a match lists every named group.
      const { groups = {} } = new RegExp('|' + source.source, source.flags).exec('')!
      this.names = Object.keys(groups)
      return
    }
    try {
      if (typeof source !== 'string') throw new Error('give a string or a RegExp')
      this.#parsed = parsePattern(source)
      this.names = [...this.#parsed.params.keys()]
      this.variants = this.#parsed.variants

      const { segments } = this.variants[0]!
      this.isCatchAll = segments.length === 1 && isBare(segments[0]!) && hasWildcard(segments[0]!)
      if (this.variants.length > 1 || segments.some((s) => s.params.length && !isBare(s))) {
        this.#ownTree = new RouteTree()
        this.#ownTree.add(this, null)
      }
    } catch (cause) {
      const problem = (cause as Error).message
      throw new RouterError(
        'invalid-route',
        `Route "${routeName}" has a bad path "${source}": ${problem}.`,
        { cause },
      )
    }
  }

  /** An encoded path that matches back to `params`. `onMissing` throws, or gives a placeholder. */
  build(params: ParamsInput | undefined, onMissing: (param: string) => string): string {
    const parsed = this.#parsed
    if (!parsed) {
      throw new RouterError(
        'invalid-route',
        `Route "${this.routeName}" is a RegExp, so no URL can be built for it. Go to it by URL.`,
      )
    }

    const values: Encoded = Object.create(null)
    let hasPlaceholder = false
    for (const param of parsed.params.values()) {
      const { name } = param
      const value = params?.[name]
      // `{}` has a `constructor`, but not one that the caller gave.
      if (value != null && (!(name in {}) || Object.hasOwn(params!, name))) {
        const text = this.#encode(param, value)
        if (text) values[name] = text
      } else if (parsed.tokens.some((token) => 'name' in token && token.name === name)) {
        values[name] = this.#encodeSegment(name, onMissing(name))
        hasPlaceholder = true
      }
    }

    const path = this.#toPath(values)
    if (!this.#ownTree || hasPlaceholder || !this.#misread(path, values)) return path

    // A value such as `a.b` in `:file.:ext` stays whole once its dot is escaped.
    const separators = this.variants.flatMap((v) => v.segments.map(separatorsOf)).join('')
    const escaped: Encoded = Object.create(null)
    for (const name in values) escaped[name] = escapeSeparators(values[name]!, separators)
    const escapedPath = this.#toPath(escaped)
    const name = this.#misread(escapedPath, values)
    return name
      ? this.#refuse(name, `would not be read back from ${path}. Change it or the path`)
      : escapedPath
  }

  #toPath(values: Encoded): string {
    this.#fill ??= compile(this.#parsed!, { encode: false })
    return this.#fill(values).replace(/\/(?=\/|$)/g, '') || '/'
  }

  /** The first param that `path` does not give back. */
  #misread(path: string, values: Encoded): string | undefined {
    const params = this.#ownTree!.match(path)?.params
    return this.names.find(
      (name) =>
        [params?.[name] ?? []].flat().map(encodeURIComponent).join('/') !== (values[name] ?? ''),
    )
  }

  #encode({ name, isWildcard, mayBeEmpty, constraint }: Param, value: unknown): string {
    if (!isWildcard) return this.#encodeSegment(name, value, constraint)
    if (!Array.isArray(value) || !(value.length || mayBeEmpty)) {
      this.#refuse(name, 'is a wildcard. Give a list of segments')
    }
    return Array.from(value, (item) => this.#encodeSegment(name, item, constraint)).join('/')
  }

  #encodeSegment(name: string, value: unknown, constraint?: RegExp): string {
    const text = typeof value === 'string' || Number.isFinite(value) ? String(value) : ''
    // Browsers drop empty and dot segments, and half a surrogate pair has no escape.
    if (/^\.{0,2}$|\p{Cs}/u.test(text)) {
      this.#refuse(
        name,
        `cannot be "${String(value)}". Give a number, or text other than "", "." and ".."`,
      )
    }
    if (constraint?.test(text) === false)
      this.#refuse(name, `cannot be "${text}". It must fit ${constraint}`)
    return encodeURIComponent(text)
  }

  #refuse(name: string, problem: string): never {
    throw new RouterError(
      'invalid-param',
      `Param "${name}" of route "${this.routeName}" ${problem}.`,
    )
  }
}
