import type { StandardSchema } from '../../reactive/index.js'
import type { QueryArrayFormat, UrlQueryInput } from '../../url/index.js'

interface SpellingOptions<Value, Parsed> {
  /** How a list is spelled. The default is `'repeat'`. */
  arrayFormat?: QueryArrayFormat
  /** The one key of the query string that holds all the values. */
  param?: string
  /** Reads the text of `param`, which is `''` when the key is absent. */
  parse?: (text: string) => Parsed
  /** Writes the text of `param`. `''` removes the key. */
  stringify?: (values: Partial<NoInfer<Value>>) => string
}

export interface SchemaOptions<Value> extends SpellingOptions<Value, object> {
  /** A synchronous Standard Schema of an object, in which each key is optional or has a default. */
  schema: StandardSchema<unknown, Value>
}

export interface SchemalessOptions<Value> extends SpellingOptions<Value, Value> {
  schema?: undefined
}

export type QueryStoreOptions<Value> = SchemaOptions<Value> | SchemalessOptions<Value>

/** Some of a query's values. `undefined` removes a key, and `null` leaves it empty. */
export type QueryPatch<Value> =
  | { readonly [Key in keyof Value]?: Readonly<Value[Key]> | null | undefined }
  | (string extends keyof Value ? UrlQueryInput : never)

export interface QueryPatchOptions {
  /** Whether the store's other keys stay. The default is `true`. */
  merge?: boolean
  /** Whether the current history entry is rewritten. The default is `true`. */
  replace?: boolean
}
