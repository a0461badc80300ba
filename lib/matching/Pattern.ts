import { RouterError } from '../url/RouterError.js'
import { escapeSeparators, separatorsOf } from './escapes.js'
import { parsePattern, type Param } from './parsePattern.js'
import type { ParamsInput } from './pathTypes.js'
import { RouteTree } from './RouteTree.js'

/** One path pattern, parsed once: what a `RouteTree` matches, and what builds a route's URLs. */
export class Pattern {
  readonly source: string | RegExp
  readonly routeName: string
  readonly params: Param[] = []
  /** The pattern with its optional parts taken or left, the fullest first. None for a `RegExp`. */
  readonly templates: string[] = []
  /** Its params' names, from the left. */
  readonly names: readonly string[]
  /** Whether the whole pattern is one wildcard. */
  readonly isCatchAll: boolean

  /** Checks what is built, for a pattern that could read a path in more than one way. */
  #ownTree?: RouteTree<null>

  constructor(source: string | RegExp, routeName: string) {
    this.source = source
    this.routeName = routeName
    try {
      if (source instanceof RegExp) {
        // The empty alternative always matches, and a match lists every named group.
        const { groups } = new RegExp('|' + source.source, source.flags).exec('')!
        for (const name in groups) this.params.push({ name, group: name })
      } else if (typeof source === 'string') {
        this.templates = parsePattern(source, this.params)
      } else {
        throw new Error('give a string or a RegExp')
      }
      const hasMixedSegment = /[^/]<|>[^/]/.test(this.templates[0]!)
      if (hasMixedSegment || this.templates[1]) (this.#ownTree = new RouteTree()).add(this, null)
    } catch (error) {
      throw new RouterError(
        'invalid-route',
        `Route "${routeName}" has a bad path "${source}": ${(error as Error).message}.`,
      )
    }
    this.names = this.params.map((param) => param.name)
    this.isCatchAll = this.templates[0] === '/<0>' && !!this.params[0]!.isWildcard
  }

  /** Whether it has this param in every path that it matches. A `RegExp`'s groups are trusted to. */
  requires(name: string): boolean {
    const param = this.params[this.names.indexOf(name)]
    return !!param && !param.mayBeEmpty && (this.templates.at(-1)?.includes(param.marker!) ?? true)
  }

  /** An encoded path that matches back to `given`. `onMissing` throws, or gives a placeholder. */
  build(given: ParamsInput | undefined, onMissing: (param: string) => string): string {
    const { params, templates } = this
    if (!templates[0]) {
      throw new RouterError(
        'invalid-route',
        `Route "${this.routeName}" is a RegExp, so no URL can be built for it. Use a string path.`,
      )
    }

    let needsCheck = !!this.#ownTree
    const values = params.map((param) => {
      const { name } = param
      // `{}` has a `constructor`, but not one that the caller gave.
      const value = name in {} && !Object.hasOwn(given ?? {}, name) ? null : given?.[name]
      if (value != null) return this.#encode(param, value)
      if (!this.requires(name)) return ''
      // A placeholder need not fit.
      needsCheck = false
      return this.#encode({ name }, onMissing(name))
    })

    const path = this.#fill(values)
    if (!needsCheck || !this.#misread(path, values)) return path

    // A value such as `a.b` in `:file.:ext` stays whole once its dot is escaped.
    const separators = separatorsOf(templates[0])
    const escaped = this.#fill(values.map((value) => escapeSeparators(value, separators)))
    const name = this.#misread(escaped, values)
    if (name) this.#refuse(name, `would not be read back from "${path}". Change the params`)
    return escaped
  }

  /** Fills the first template that lacks nothing. `values` are encoded, and `''` where absent. */
  #fill(values: string[]): string {
    const { params, templates } = this
    let path = templates.find((template) =>
      params.every((p, index) => values[index] || p.mayBeEmpty || !template.includes(p.marker!)),
    )!
    params.forEach((param, index) => (path = path.replace(param.marker!, values[index]!)))
    // An empty wildcard leaves a slash too many.
    return values.includes('') ? path.replace(/\/(?=\/|$)/, '') || '/' : path
  }

  /** The first param whose value `path` does not give back. */
  #misread(path: string, values: string[]): string | undefined {
    const read = this.#ownTree!.match(path)?.params
    return this.names.find((name, index) => {
      const value = read?.[name] ?? ''
      const segments = Array.isArray(value) ? value : [value]
      return segments.map(encodeURIComponent).join('/') !== values[index]
    })
  }

  #encode({ name, isWildcard, mayBeEmpty, constraint }: Param, value: unknown): string {
    if (isWildcard) {
      if (!Array.isArray(value) || !(value.length || mayBeEmpty)) {
        this.#refuse(name, 'is a wildcard. Give a list of one or more segments')
      }
      return [...value].map((item) => this.#encode({ name, constraint }, item)).join('/')
    }
    const text = Object(value) === value ? `[${typeof value}]` : String(value)
    // Browsers drop empty and dot segments, and half a surrogate pair has no escape.
    if (!(typeof value === 'string' || Number.isFinite(value)) || /^\.?\.?$|\p{Cs}/u.test(text)) {
      this.#refuse(name, `cannot be "${text}". Give a number, or text other than "", "." and ".."`)
    }
    if (constraint && !constraint.test(text)) {
      this.#refuse(name, `cannot be "${text}". Give text that fits ${constraint}`)
    }
    return encodeURIComponent(text)
  }

  #refuse(name: string, problem: string): never {
    throw new RouterError(
      'invalid-param',
      `Param "${name}" of route "${this.routeName}" ${problem}.`,
    )
  }
}
