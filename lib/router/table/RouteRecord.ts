import { Pattern } from '../../matching/Pattern.js'
import { regExpHabitIn } from '../../matching/regExpHabits.js'
import { RouteTree } from '../../matching/RouteTree.js'
import { warnOnce } from '../../reactive/warnOnce.js'
import type { LazyView, RouteDefinition, RouteQuery } from '../types/definitions.js'
import type { Route, RouteLocation } from '../types/locations.js'
import { checkDefinition, refuseRoute } from './checkDefinition.js'
import { keyOfValue, type QueryReading } from './routeQuery.js'

/** One route, checked and placed under its parents. */
export class RouteRecord {
  /** Also in `route`, but those objects differ in shape, which makes a lookup slow to read it. */
  readonly name: string
  /** What users are shown of it. */
  readonly route: Route
  /** Its parents and itself, from the outermost in. */
  readonly chain: readonly RouteRecord[]
  /** Whole patterns, with those of its parents. The first builds URLs. */
  readonly patterns: [Pattern, ...Pattern[]]
  readonly lazy: LazyView | undefined
  /** Whether it only wraps its children, and so has no URL of its own. */
  readonly isGroup: boolean
  /** Whether it matches its parent's own URL, as `''`, `:tab?` and `*` do. */
  readonly isIndex: boolean
  /** Its own query schema and those of its parents, from the innermost out. */
  readonly schemas: readonly RouteQuery[]
  readonly #readings = new WeakMap<URL, QueryReading>()

  constructor(name: string, definition: RouteDefinition, parent?: RouteRecord) {
    checkDefinition(name, definition)
    const { path, props = {}, children, lazyComponent: lazy } = definition

    let sources = [path].flat()
    if (parent) {
      sources = parent.patterns.flatMap(({ source }) =>
        sources.map((own) => joinPatterns(name, source, own)),
      )
    }
    this.name = name
    this.patterns = sources.map((source) => new Pattern(source, name)) as typeof this.patterns
    this.route = { ...definition, name, path: sources[1] ? sources : sources[0]!, props }
    this.chain = [...(parent?.chain ?? []), this]
    this.lazy = typeof lazy === 'function' ? { component: lazy } : lazy

    const { component, components, load, redirect } = definition
    const showsSomething = component || components || lazy || load
    this.isGroup = !!children && !redirect && (path === '' || !showsSomething)
    this.isIndex = !!parent && [path].flat().some((own) => mayBeEmpty(own as string, name))
    this.schemas = [definition.query || [], parent?.schemas ?? []].flat()

    for (const own of [path].flat()) {
      const warning = regExpHabitIn(own, name)
      if (warning) warnOnce(this, warning)
    }
  }

  /** What the query of a location means to this route. */
  queryAt({ url, urlQuery }: Pick<RouteLocation, 'url' | 'urlQuery'>): QueryReading {
    const { query } = this.route
    if (query === false) return { value: undefined, key: '' }
    const owner = this.chain.filter(({ route }) => route.query).at(-1)
    const reading = owner && owner.#read(url)
    if (query) return reading!
    // A schema can tell apart what `urlQuery` cannot, such as `a,b` and `a%2Cb`.
    return { value: reading?.value, key: JSON.stringify([urlQuery, reading?.key]) }
  }

  /** Parses once for each location, so that its loads, views and `query` share one value. */
  #read(url: URL): QueryReading {
    if (!this.#readings.has(url)) {
      const value = this.schemas[0]!.parse(url.search)
      this.#readings.set(url, { value, key: keyOfValue(value, url.search) })
    }
    return this.#readings.get(url)!
  }
}

function mayBeEmpty(path: string, name: string): boolean {
  const tree = new RouteTree<null>()
  tree.add(new Pattern('/' + path, name), null)
  return !!tree.match('/')
}

function joinPatterns(name: string, parent: string | RegExp, child: string | RegExp): string {
  if (typeof parent !== 'string' || typeof child !== 'string') {
    refuseRoute(name, 'is nested, so its path and that of its parent must be text')
  }
  const own = child.replace(/^\//, '')
  return own ? parent.replace(/\/$/, '') + (own.startsWith('{/') ? '' : '/') + own : parent
}
