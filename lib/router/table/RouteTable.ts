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
  /** The routes that leave their own URL to an index, each with the innermost such index. */
  #indexes = new Map<RouteRecord, RouteRecord>()
  readonly #caseSensitive: boolean | undefined
  readonly #stickyParams: readonly string[]

  constructor(caseSensitive?: boolean, stickyParams: readonly string[] = []) {
    this.#caseSensitive = caseSensitive
    this.#stickyParams = stickyParams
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
    for (const record of records.values()) checkRedirect(record, records, this.#stickyParams)
    const indexes = findIndexes(records)
    this.#tree = this.#buildTree(records, indexes)
    this.#indexes = indexes
    this.#records = records
  }

  has(name: string): boolean {
    return this.#records.has(name)
  }

  get(name: string): RouteRecord {
    const record = this.#records.get(name)
    if (record) return record
    const some = [...this.#records.keys()].slice(0, 20).join(', ')
    // A `RouteLink` that is given an `href` has no name at all.
    const meansPath = name === undefined || String(name).startsWith('/')
    const hint = meansPath ? ' For a path, use pushPath, or an <a href> with use:link.' : ''
    throw new RouterError(
      'unknown-route',
      `No route is named "${String(name)}". Try: ${some}.${hint}`,
    )
  }

  /** What shows at a route's own URL: its innermost index, if it has one. */
  indexOrSelf(name: string): RouteRecord {
    const record = this.get(name)
    return this.#indexes.get(record) ?? record
  }

  match(path: string): TreeMatch<RouteRecord> | undefined {
    return this.#tree.match(path)
  }

  #buildTree(
    records: Map<string, RouteRecord>,
    indexes: Map<RouteRecord, RouteRecord>,
  ): RouteTree<RouteRecord> {
    const tree = new RouteTree<RouteRecord>(this.#caseSensitive)
    for (const record of records.values()) {
      if (record.isGroup || indexes.has(record)) continue
      for (const pattern of record.patterns) tree.add(pattern, record)
    }
    return tree
  }
}

function findIndexes(records: Map<string, RouteRecord>): Map<RouteRecord, RouteRecord> {
  const indexes = new Map<RouteRecord, RouteRecord>()
  // Backwards, so that children come before their parents, and the first of two indexes stands.
  for (const record of [...records.values()].reverse()) {
    const shown = indexes.get(record) ?? record
    if (record.isIndex && !shown.isGroup) indexes.set(record.chain.at(-2)!, shown)
  }
  return indexes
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
