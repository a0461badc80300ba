import type { StandardSchema } from '../../reactive/index.js'
import type { QueryArrayFormat, UrlQueryInput } from '../../url/index.js'
import type { QuerySchema } from './QuerySchema.js'

/** How a `QuerySchema` spells a query string. */
export interface QuerySchemaOptions {
  /** How a list is spelled. The default is `'repeat'`. */
  arrayFormat?: QueryArrayFormat
}

export interface SpellingOptions<Value, Parsed> extends QuerySchemaOptions {
  /** The one key of the query string that holds all the values. */
  param?: string
  /** Reads the text of `param`, which is `''` when the key is absent. */
  parse?: (text: string) => Parsed
  /** Writes the text of `param`. `''` removes the key. */
  stringify?: (values: Partial<NoInfer<Value>>) => string
}

interface WritingOptions<Name> {
  /** The route that the store belongs to. Elsewhere it keeps its last value, and writes nothing. */
  route?: NoInfer<Name>
  /** The pause, in milliseconds, that the URL waits for before it follows the value. */
  debounce?: number
}

export interface SchemaOptions<Value, Name = string>
  extends SpellingOptions<Value, object>, WritingOptions<Name> {
  /** A `QuerySchema`, or a synchronous Standard Schema of an object that accepts an empty one. */
  schema: StandardSchema<unknown, Value> | QuerySchema<Value & object>
}

export interface SchemalessOptions<Value, Name = string>
  extends SpellingOptions<Value, Value>, WritingOptions<Name> {
  schema?: undefined
}

/** How a `QueryStore` reads and writes the query string. */
export type QueryStoreOptions<Value, Name = string> =
  SchemaOptions<Value, Name> | SchemalessOptions<Value, Name>

/** Some of a query's values. `undefined` removes a key, and `null` leaves it empty. */
export type QueryPatch<Value> =
  | { readonly [Key in keyof Value]?: Readonly<Value[Key]> | null | undefined }
  | (string extends keyof Value ? UrlQueryInput : never)

/** How one `patch` is written. */
export interface QueryPatchOptions {
  /** Whether the store's other keys stay. The default is `true`. */
  merge?: boolean
  /** Whether the current history entry is rewritten. The default is `true`. */
  replace?: boolean
  /** The pause for this write, in place of the store's. `0` suits a click. */
  debounce?: number
}
