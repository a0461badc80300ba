import type { RouterHistory } from '../../history/RouterHistory.js'
import { storableState } from '../../history/storableState.js'
import type { Params, ParamsInput } from '../../matching/pathTypes.js'
import {
  assertAppUrl,
  decodeSegment,
  isPlainPath,
  isWithin,
  splitUrl,
  withoutHash,
} from '../../url/appUrl.js'
import type { UrlQuery } from '../../url/query.js'
import { RouterError } from '../../url/RouterError.js'
import type {
  AnyTarget,
  NamedTarget,
  RouteLocation,
  RouteMatch,
  RouteReferrer,
} from '../types/locations.js'
import type { NavigateOptions } from '../types/navigation.js'
import { openingPlaces } from './openingPlaces.js'
import { followRedirect } from './redirects.js'
import type { RouteRecord } from './RouteRecord.js'
import type { RouteTable } from './RouteTable.js'
import { StickyParams, type Place } from './StickyParams.js'
import { UrlBuilder, type MissingParamHandler } from './UrlBuilder.js'
import { isSameUrl, parseSearch, spellHash, tidyPath } from './urls.js'

/** A URL inside the app, with the state to keep beside it. */
export interface Destination {
  url: string
  state?: unknown
  /** Set for an address that is not under the base path, and so matches no route. */
  isOutside?: boolean
}

/** A destination that has been looked up in the route table. */
export interface Located {
  location: RouteLocation
  record: RouteRecord | undefined
  /** Whether it reached the fallback, a top-level `*`, or no route at all. */
  isMiss: boolean
  /** Where the route table itself sends the user on to. */
  redirect: () => Destination | undefined
}

export interface LocatorOptions {
  history: RouterHistory
  basePath?: string | undefined
  caseSensitive?: boolean | undefined
  fallback?: (NamedTarget & { replace?: boolean }) | undefined
  stickyParams?: readonly string[] | undefined
  missingParam: MissingParamHandler
}

/** An option of `navigate`, for a write to the query of an address outside the base path. */
export const IS_OUTSIDE = Symbol('isOutside')

/** What a browser would rewrite in a path: dot segments, backslashes, tabs and newlines. */
const NEEDS_RESOLVING = /\/(?:\.|%2e)|[\\\t\n\r]/i

export function refuseMissingParam(routeName: string, param: string): never {
  throw new RouterError(
    'missing-param',
    `Route "${routeName}" needs the param "${param}". Pass it.`,
  )
}

/** Translates between targets, URLs inside the app, addresses and locations. */
export class Locator {
  readonly #table: RouteTable
  readonly #options: LocatorOptions
  readonly #origin: string
  readonly #base: string
  readonly #sticky: StickyParams
  readonly #builder: UrlBuilder

  constructor(table: RouteTable, options: LocatorOptions) {
    const { history, basePath = '', fallback, stickyParams = [] } = options
    this.#table = table
    this.#options = options
    this.#origin = history.origin

    const base = basePath.replace(/^\/?/, '/')
    if (/^\/[/\\]|:\/\/|[?#]/.test(base)) {
      throw new RouterError('invalid-option', `basePath "${basePath}" must be a path like "/app".`)
    }
    const isHashMode = !['/', history.origin + '/'].includes(history.href('/'))
    this.#base = isHashMode ? '' : tidyPath(this.#parse(base).pathname).replace(/\/$/, '')

    const opening = history.url
    this.#sticky = new StickyParams(stickyParams, () => openingPlaces(this, opening))
    this.#builder = new UrlBuilder(table, this.#sticky, options.missingParam)

    if (fallback) {
      const [pattern] = table.get(fallback.name).patterns
      if (fallback.replace === false) {
        pattern.build(fallback.params, (param) =>
          stickyParams.includes(param) ? param : refuseMissingParam(fallback.name, param),
        )
      }
    }
  }

  /** Where the address is, even if a script has changed it behind the router's back. */
  get here(): Destination {
    return this.fromAddress(this.#options.history.url)
  }

  /** The URL of a target. Throws for the caller's own mistakes. */
  urlOf(target: AnyTarget, hash?: string): string {
    const url = this.#builder.url(target)
    return hash === undefined ? url : withoutHash(url) + spellHash(hash)
  }

  /** Where a target leads, spelled as the browser will spell it. */
  resolve(target: AnyTarget, options: NavigateOptions = {}): Destination {
    const { hash, state = (target as NamedTarget | null)?.state } = options
    const destination = this.#destination(this.urlOf(target, hash), state)
    return IS_OUTSIDE in options ? { ...destination, isOutside: true } : destination
  }

  /** Where a redirect leads from a location that is pending, whose sticky params it takes. */
  resolveFrom(pending: RouteLocation, target: AnyTarget): Destination {
    const url = this.#builder.url(target, this.#placeOf(pending))
    return this.#destination(url, (target as NamedTarget).state)
  }

  /** Takes note of a location that has been committed, for its sticky params. */
  remember(location: RouteLocation): void {
    this.#sticky.remember(this.#placeOf(location))
  }

  /** The URL that the history holds for a URL inside the app. */
  toAddress(url: string): string {
    return this.#base + this.#resolveDots(url)
  }

  /** The URL that the history holds for a destination. */
  addressOf({ url, isOutside }: Destination): string {
    return isOutside ? url : this.toAddress(url)
  }

  fromAddress(address: string, state?: unknown): Destination {
    const fold = (text: string) => (this.#options.caseSensitive ? text : text.toLowerCase())
    const base = this.#base
    const tidy = base ? address.replace(/^[^?#]*/, (path) => path.replace(/\/+/g, '/')) : address
    const isOutside = !isWithin(fold(tidy), fold(base))
    const rest = isOutside ? address : tidy.slice(base.length)
    return { url: this.#spell('/' + rest), state, isOutside }
  }

  /** Whether two URLs are one, however spelled. In `:a-:b`, it matters which dash is escaped. */
  isSame(a: string, b: string): boolean {
    const read = (url: string) => this.canonical(splitUrl(url).path)
    return a === b || (isSameUrl(a, b) && read(a) === read(b))
  }

  match(url: string): RouteMatch | undefined {
    if (isPlainPath(url)) return this.#matchPath(url, Object.create(null), '')
    assertAppUrl(url)
    const { path, search, hash } = splitUrl(this.#resolveDots(url))
    return this.#matchPath(path, parseSearch(search), decodeSegment(hash))
  }

  /** The location of a destination that no route has been looked up for. */
  blank({ url, state }: Destination, referrer: RouteReferrer | null = null): RouteLocation {
    const parsed = this.#parse(url)
    return {
      name: '',
      path: tidyPath(parsed.pathname),
      params: Object.create(null),
      urlQuery: parseSearch(parsed.search.slice(1)),
      hash: decodeSegment(parsed.hash.slice(1)),
      url: parsed,
      state,
      props: {},
      data: undefined,
      matched: [],
      referrer,
    }
  }

  locate(destination: Destination, referrer?: RouteReferrer | null): Located {
    assertAppUrl(destination.url)
    let location = this.blank(destination, referrer)
    const found = destination.isOutside ? undefined : this.#table.match(location.path)
    const fallback = found ? undefined : this.#options.fallback
    const record = fallback ? this.#table.indexOrSelf(fallback.name) : found?.value

    if (record) {
      const { props } = record.route
      const name = fallback?.name ?? record.name
      const params =
        found?.params ?? asParams(this.#sticky.fill(record.patterns[0], fallback?.params))
      location = { ...location, name, params, props, matched: record.chain.map((r) => r.route) }
      if (record.schemas.length) location = { ...location, query: record.queryAt(location).value }
    }
    const redirect = () => {
      if (fallback?.replace === false) return this.resolve(fallback)
      if (!record?.route.redirect) return undefined
      const { url, state } = followRedirect(record, location, this.#builder)
      const next = this.#destination(url, state)
      return { ...next, state: next.state ?? destination.state }
    }
    const isMiss = !found || found.value.patterns.some((pattern) => pattern.isCatchAll)
    return { location, record, isMiss, redirect }
  }

  hasRoute(name: string): boolean {
    return this.#table.has(name)
  }

  /** The route that a path matches, with its parents. */
  routesAt(path: string): readonly RouteRecord[] {
    return this.#table.match(path)?.value.chain ?? []
  }

  /** The one spelling of a path, whatever its letter case, escapes or alias. */
  canonical(path: string): string {
    const found = this.#table.match(path)
    try {
      return found!.value.patterns[0].build(found!.params, () => '')
    } catch {
      // A miss, a RegExp route, and an alias that lacks a param have no other spelling.
      return tidyPath(this.#parse(path).pathname)
    }
  }

  #matchPath(path: string, urlQuery: UrlQuery, hash: string): RouteMatch | undefined {
    const found = this.#table.match(path)
    return found && { name: found.value.name, params: found.params, urlQuery, hash }
  }

  #destination(typed: string, state: unknown): Destination {
    const url = this.#spell(typed)
    // Escaping may have made it longer.
    assertAppUrl(url)
    return { url, state: storableState(state) }
  }

  #placeOf({ name, params }: RouteLocation): Place {
    return { record: name ? this.#table.get(name) : undefined, params }
  }

  #parse(url: string): URL {
    return new URL(this.#origin + url)
  }

  /** Parsing is slow, and few URLs need it. */
  #resolveDots(url: string): string {
    return NEEDS_RESOLVING.test(url) ? this.#spell(url) : url
  }

  /** Resolving `/.//x` leaves `//x`, which must not go on to be read as a host. */
  #spell(url: string): string {
    if (isPlainPath(url)) return url
    const { pathname, search, hash } = this.#parse(url)
    return pathname.replace(/^\/+/, '/') + search + hash
  }
}

function asParams(input: ParamsInput = {}): Params {
  const params: Params = Object.create(null)
  for (const [name, value] of Object.entries(input)) {
    if (value != null) params[name] = Array.isArray(value) ? value.map(String) : String(value)
  }
  return params
}
