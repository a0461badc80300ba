import { RouteTree, type TreeMatch } from '../../matching/RouteTree.js'
import { RouterError } from '../../url/RouterError.js'
import type { RouteDefinitions } from '../types/definitions.js'
import type { RouteSummary } from '../types/locations.js'
import { isRecord, refuseRoute } from './checkDefinition.js'
import { checkRedirect } from './redirects.js'
import { RouteRecord } from './RouteRecord.js'

/** All routes, by name and by path. */
export class RouteTable {
  #records = new Map<string, RouteRecord>()
  #tree = new RouteTree<RouteRecord>()
  readonly #caseSensitive: boolean | undefined

  constructor(caseSensitive?: boolean) {
    this.#caseSensitive = caseSensitive
  }

  get summaries(): RouteSummary[] {
    return [...this.#records.values()].map(({ route: { name, path, props } }) => ({
      name,
      path,
      props,
    }))
  }

  /** Adds all the routes, or throws and adds none. */
  add(routes: RouteDefinitions, parentName?: string): void {
    if (!isRecord(routes)) {
      throw new RouterError('invalid-option', 'Give routes as an object: { home: { path: "/" } }.')
    }
    const records = new Map(this.#records)
    collect(records, routes, parentName === undefined ? undefined : this.get(parentName))
    for (const record of records.values()) checkRedirect(record, records)
    this.#tree = this.#plant(records)
    this.#records = records
  }

  get(name: string): RouteRecord {
    const record = this.#records.get(name)
    if (record) return record
    const some = [...this.#records.keys()].slice(0, 20).join(', ')
    throw new RouterError('unknown-route', `No route is named "${String(name)}". Try: ${some}.`)
  }

  /** What shows at a route's own URL: its innermost index, if it has one. */
  indexOrSelf(name: string): RouteRecord {
    const record = this.get(name)
    const indexes = [...this.#records.values()]
      .filter(({ isIndex, chain }) => isIndex && chain.at(-2) === record)
      .map((index) => this.indexOrSelf(index.name))
    return indexes.find(({ isGroup }) => !isGroup) ?? record
  }

  match(path: string): TreeMatch<RouteRecord> | undefined {
    return this.#tree.match(path)
  }

  #plant(records: Map<string, RouteRecord>): RouteTree<RouteRecord> {
    const tree = new RouteTree<RouteRecord>(this.#caseSensitive)
    const yielding = new Set<RouteRecord | undefined>()
    // Children come first, since a parent leaves its own URL to an index.
    for (const record of [...records.values()].reverse()) {
      if (record.isIndex && (!record.isGroup || yielding.has(record))) {
        yielding.add(record.chain.at(-2))
      }
    }
    for (const record of records.values()) {
      if (record.isGroup || yielding.has(record)) continue
      for (const pattern of record.patterns) tree.add(pattern, record)
    }
    return tree
  }
}

function collect(
  records: Map<string, RouteRecord>,
  routes: RouteDefinitions,
  parent?: RouteRecord,
): void {
  for (const [name, definition] of Object.entries(routes)) {
    if (records.has(name)) {
      throw new RouterError('duplicate-route', `Two routes are named "${name}". Rename one.`)
    }
    const record = new RouteRecord(name, definition, parent)
    if (parent?.route.redirect && definition.path === '') {
      refuseRoute(name, 'is the index of a route that redirects. Keep one of the two')
    }
    records.set(name, record)
    collect(records, definition.children ?? {}, record)
  }
}
