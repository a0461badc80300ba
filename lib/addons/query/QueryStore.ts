import { get } from 'svelte/store'
import { batch, Computed, ReadableStore, Store, type SchemaIssue } from '../../reactive/index.js'
import type { NavigationOutcome, Router } from '../../router/index.js'
import type { UrlQuery } from '../../url/index.js'
import { assertOption, assertRouter, isRecord } from '../shared/checks.js'
import { distinct } from '../shared/distinct.js'
import { copyOf, fieldsOf, isEqual, type Fields } from '../shared/plainData.js'
import { QueryCodec } from './QueryCodec.js'
import type { Reading } from './SchemaReader.js'
import { QueryWriter } from './QueryWriter.js'
import type {
  QueryPatch,
  QueryPatchOptions,
  QueryStoreOptions,
  SchemalessOptions,
  SchemaOptions,
} from './types.js'

/** The query string as a writable, typed store. Its value changes at once, and the URL follows. */
export class QueryStore<Value extends object = UrlQuery> extends ReadableStore<Value> {
  readonly #router: Router
  readonly #codec: QueryCodec
  readonly #writer: QueryWriter
  readonly #search: Computed<string>
  readonly #reading: Computed<Reading>
  /** The query string that a destroyed store stays at. */
  readonly #finalSearch: Store<string | undefined>
  /** Refreshed when the value that subscribers hold may have been changed in place. */
  readonly #tampering: Store<void>

  /** Throws for a schema that is asynchronous, or that does not accept an empty query. */
  constructor(router: Router, options: SchemaOptions<Value>)
  constructor(router: Router, options?: SchemalessOptions<Value>)
  constructor(router: Router, options?: QueryStoreOptions<Value>)
  constructor(router: Router, options: QueryStoreOptions<Value> = {}) {
    assertRouter(router, 'A QueryStore')
    const codec = new QueryCodec(options as QueryStoreOptions<Fields>)
    const writer = QueryWriter.of(router)
    const finalSearch = new Store<string | undefined>(undefined)
    const tampering = new Store<void>(undefined)
    const search = new Computed(() => finalSearch.get() ?? writer.search)
    const reading = new Computed(() => codec.read(search.get()))

    // `$query.page = 2` changes the value in place, so subscribers get a copy of their own.
    let original: Fields | undefined
    const copy = distinct<Fields>((last) => {
      tampering.get()
      const { value } = reading.get()
      const isUnchanged = isEqual(value, original) && isEqual(value, last)
      original = value
      return isUnchanged ? last! : copyOf(value)
    })
    super(copy as Computed<Value>)

    this.#router = router
    this.#codec = codec
    this.#writer = writer
    this.#search = search
    this.#reading = reading
    this.#finalSearch = finalSearch
    this.#tampering = tampering
  }

  /** Why values of the query were left out. A tracked read. */
  get issues(): readonly SchemaIssue[] {
    return this.#reading.get().issues
  }

  /** The value now, as a tracked read. */
  get(): Value {
    return this.current
  }

  /** Replaces all the store's values, and the current history entry. */
  set(value: Value): void {
    batch(() => {
      this.#tampering.refresh()
      void this.patch(value, { merge: false })
    })
  }

  /** Sets the value to what `updater` makes of it. */
  update(updater: (value: Value) => Value): void {
    this.set(updater(copyOf(get(this.#reading).value) as Value))
  }

  /** Changes some values. Resolves when the URL has followed, or when the change is given up. */
  patch(
    values: QueryPatch<Value>,
    { merge = true, replace = true }: QueryPatchOptions = {},
  ): Promise<NavigationOutcome> {
    assertOption(
      isRecord(values),
      'A QueryStore takes its values as an object, such as { page: 2 }.',
    )
    if (get(this.#finalSearch) !== undefined) {
      return Promise.resolve({ status: 'cancelled', location: get(this.#router).location })
    }
    const changes = merge ? fieldsOf(values) : changesTo(values, get(this.#reading))
    return this.#writer.write(this.#codec.write(get(this.#search), changes), replace)
  }

  /** Stops following the URL, and ignores later writes. Those already made still arrive. */
  destroy(): void {
    this.#finalSearch.set(get(this.#search))
  }
}

/** What turns a reading into `values`. Keys that it does not own, or that are right, stay out. */
function changesTo(values: object, { value, rejected }: Reading): Fields {
  const [before, after, changes] = [fieldsOf(value), fieldsOf(values), fieldsOf()]
  for (const key in fieldsOf(before, after)) {
    if (!isEqual(before[key], after[key])) changes[key] = after[key]
  }
  for (const key of rejected) changes[key] = after[key]
  return changes
}
