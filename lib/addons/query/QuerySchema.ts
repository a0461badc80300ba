import type { StandardSchema } from '../../reactive/index.js'
import type { RouteQuery } from '../../router/index.js'
import { applyEdits } from '../../url/editQuery.js'
import { stringifyQuery, type QueryArrayFormat, type UrlQueryInput } from '../../url/index.js'
import { searchOf, type QuerySource } from '../../url/query.js'
import { assertOption, isRecord } from '../shared/checks.js'
import { fieldsOf } from '../shared/plainData.js'
import { QueryCodec } from './QueryCodec.js'
import type { QueryPatch, QuerySchemaOptions } from './types.js'

/** What each `QuerySchema` was made of, for a `QueryStore` to build on. */
export const schemaParts = new WeakMap<
  object,
  { schema: StandardSchema; arrayFormat: QueryArrayFormat }
>()

/** Reads and spells a query string by a schema. A route takes one as its `query`. */
export class QuerySchema<Value extends object = object> implements RouteQuery<Value> {
  readonly #codec: QueryCodec
  readonly #arrayFormat: QueryArrayFormat

  /** Throws for a schema that is asynchronous, or that does not accept an empty query. */
  constructor(schema: StandardSchema<unknown, Value>, options: QuerySchemaOptions = {}) {
    assertOption(
      schema,
      'A QuerySchema needs a Standard Schema, such as one from Valibot, Zod or ArkType.',
    )
    const { arrayFormat = 'repeat' } = options
    this.#codec = new QueryCodec({ schema, arrayFormat })
    this.#arrayFormat = arrayFormat
    schemaParts.set(this, { schema, arrayFormat })
  }

  /** The value of a `urlQuery`, a query string or a URL. A key that fails gets its default. */
  parse(query: UrlQueryInput | QuerySource = ''): Value {
    return this.#codec.read('?' + this.#textOf(query)).value as Value
  }

  /** A query string, with no `?`. Values that equal their defaults are left out. */
  stringify(values: QueryPatch<Value>): string {
    assertOption(
      isRecord(values),
      'A QuerySchema takes its values as an object, such as { page: 2 }.',
    )
    return applyEdits('', this.#codec.write('', fieldsOf(values))).slice(1)
  }

  #textOf(query: UrlQueryInput | QuerySource): string {
    if (!isRecord(query)) return searchOf(query)
    const text = stringifyQuery(query as UrlQueryInput)
    // A `urlQuery` is decoded, so its commas are taken for the plain ones that they mostly were.
    return this.#arrayFormat === 'repeat' ? text : text.replaceAll('%2C', ',')
  }
}
