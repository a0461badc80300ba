/** Reads the types of a query out of a route's `query` option. */
import type { UrlQueryInput } from '../../url/query.js'

/** The value of a route's own schema, or else `Otherwise`. */
export type OwnQuery<Definition, Otherwise> = Definition extends {
  query: { parse(search: string): infer Value }
}
  ? Value
  : Otherwise

/** The `query` that a route is given, where `Nearest` is the value of the nearest schema. */
export type QueryAt<Definition, Nearest> = Definition extends { query: false } ? undefined : Nearest

/** The keys that a route's schema and those of its parents read. */
export type KeysBelow<Definition, Inherited, Own = OwnQuery<Definition, never>> = [Own] extends [
  never,
]
  ? Inherited
  : keyof Inherited extends never
    ? Own
    : Omit<Inherited, keyof Own> & Own

type SomeOf<Values> = { readonly [Key in keyof Values]?: Readonly<Values[Key]> | undefined } & {}

/** The `urlQuery` of a target. A route with no schema of its own may read any further key. */
export type QueryInput<Definition, Values> = keyof Values extends never
  ? UrlQueryInput
  : [OwnQuery<Definition, never>] extends [never]
    ? SomeOf<Values> & Readonly<Record<string, UrlQueryInput[string] | Values[keyof Values]>>
    : SomeOf<Values>

/**
 * A `query` member. It is optional where there is no schema, so that an event or a location which
 * is written out, as in a test, need not have it.
 */
export type QueryField<Query> = undefined extends Query
  ? { readonly query?: Query }
  : { readonly query: Query }
