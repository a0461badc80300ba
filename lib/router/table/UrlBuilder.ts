import type { Pattern } from '../../matching/Pattern.js'
import type { ParamsInput } from '../../matching/pathTypes.js'
import { assertAppUrl } from '../../url/appUrl.js'
import type { AnyTarget, NamedTarget } from '../types/locations.js'
import { spellQuery } from './routeQuery.js'
import type { RouteTable } from './RouteTable.js'
import type { Place, StickyParams } from './StickyParams.js'
import { spellHash } from './urls.js'

/** Throws, or gives a placeholder. */
export type MissingParamHandler = (routeName: string, param: string) => string

/** Makes URLs inside the app out of targets. `from` is a place that the user is on the way to. */
export class UrlBuilder {
  readonly #table: RouteTable
  readonly #sticky: StickyParams
  readonly #missingParam: MissingParamHandler

  constructor(table: RouteTable, sticky: StickyParams, missingParam: MissingParamHandler) {
    this.#table = table
    this.#sticky = sticky
    this.#missingParam = missingParam
  }

  /** Throws for the caller's own mistakes. */
  url(target: AnyTarget, from?: Place): string {
    const isNamed = typeof target === 'object' && target && 'name' in target
    const url = isNamed ? this.#named(target, from) : target
    assertAppUrl(url)
    return url
  }

  path(pattern: Pattern, params: ParamsInput | undefined, from?: Place): string {
    return pattern.build(this.#sticky.fill(pattern, params, from), (param) =>
      this.#missingParam(pattern.routeName, param),
    )
  }

  #named({ name, params, urlQuery, hash }: NamedTarget, from?: Place): string {
    const path = this.path(this.#table.get(name).patterns[0], params, from)
    const search = urlQuery && spellQuery(this.#table.indexOrSelf(name).schemas, urlQuery)
    return path + (search ? '?' + search : '') + spellHash(hash)
  }
}
