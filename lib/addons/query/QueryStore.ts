import { get } from 'svelte/store'
import { bound } from '../../reactive/bound.js'
import { batch, Computed, ReadableStore, Store, type SchemaIssue } from '../../reactive/index.js'
import type { NavigationOutcome, Router } from '../../router/index.js'
import { callingView } from '../../router/renderer.js'
import type { UrlQuery } from '../../url/index.js'
import { assertOption, assertRouter, isRecord } from '../shared/checks.js'
import { distinct } from '../shared/distinct.js'
import { parkedAt } from '../shared/parkedAt.js'
import { copyOf, fieldsOf, isEqual, type Fields } from '../shared/plainData.js'
import type { NameIn } from '../shared/types.js'
import { QueryCodec, type CodecOptions } from './QueryCodec.js'
import { schemaParts, type QuerySchema } from './QuerySchema.js'
import type { Reading } from './SchemaReader.js'
import { QueryWriter } from './QueryWriter.js'
import { RouteScope } from './RouteScope.js'
import type {
  QueryPatch,
  QueryPatchOptions,
  QueryStoreOptions,
  SchemalessOptions,
  SchemaOptions,
} from './types.js'

/** The query string as a writable, typed store. Its value changes at once, and the URL follows. */
export class QueryStore<
  Value extends object = UrlQuery,
  App extends Router = Router,
> extends ReadableStore<Value> {
  readonly #router: Router
  readonly #codec: QueryCodec
  readonly #writer: QueryWriter
  readonly #debounce: number
  /** The query string that the store stays at, while it is away, parked or destroyed. */
  readonly #frozenSearch: Computed<string | undefined>
  readonly #search: Computed<string>
  readonly #reading: Computed<Reading>
  readonly #settled: Computed<Fields>
  /** The query string that the store had when it was destroyed. */
  readonly #finalSearch: Store<string | undefined>
  /** Refreshed when the value that subscribers hold may have been changed in place. */
  readonly #mutations: Store<void>

  /** Throws for a schema that is asynchronous, or that does not accept an empty query. */
  constructor(router: App, options: SchemaOptions<Value, NameIn<App>>)
  constructor(router: App, options?: SchemalessOptions<Value, NameIn<App>>)
  constructor(router: App, options?: QueryStoreOptions<Value, NameIn<App>>)
  constructor(router: App, options: QueryStoreOptions<Value> = {}) {
    assertRouter(router, 'A QueryStore')
    const { route, debounce = 0 } = options
    assertDebounce(debounce)
    const { codec, read } = readerFor(options as QueryStoreOptions<Fields>)
    const scope = route === undefined ? undefined : RouteScope.of(router, route)
    const writer = QueryWriter.of(router)

    const finalSearch = new Store<string | undefined>(undefined)
    const view = callingView(router)
    const frozenSearch = new Computed(
      () => finalSearch.get() ?? parkedAt(router, view)?.url.search ?? scope?.searchWhileAway,
    )
    const search = new Computed(() => frozenSearch.get() ?? writer.search)
    const settledSearch = new Computed(
      () => frozenSearch.get() ?? router.current.location.url.search,
    )
    const reading = new Computed(() => read(search.get()))
    const mutations = new Store<void>(undefined)
    const value = copies(() => {
      mutations.get()
      return reading.get().value
    })
    super(value as Computed<Value>)

    this.#router = router
    this.#codec = codec
    this.#writer = writer
    this.#debounce = debounce
    this.#frozenSearch = frozenSearch
    this.#search = search
    this.#reading = reading
    this.#settled = copies(() => read(settledSearch.get()).value)
    this.#finalSearch = finalSearch
    this.#mutations = mutations
  }

  /** A store of what the URL holds, for whatever should not run on each key. */
  get settled(): ReadableStore<Value> {
    return this.#settled as Computed<Value>
  }

  /** Lets a subclass have a member of this name. */
  protected set settled(value: unknown) {
    Object.defineProperty(this, 'settled', {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    })
  }

  /** Why values of the query were left out. A tracked read. */
  get issues(): readonly SchemaIssue[] {
    return this.#reading.get().issues
  }

  /** The value now, as a tracked read. */
  @bound
  get(): Value {
    return this.current
  }

  /** Replaces all the store's values, and the current history entry. */
  @bound
  set(value: Value): void {
    batch(() => {
      this.#mutations.refresh()
      void this.patch(value, { merge: false })
    })
  }

  /** Sets the value to what `updater` makes of it. */
  @bound
  update(updater: (value: Value) => Value): void {
    this.set(updater(copyOf(get(this.#reading).value) as Value))
  }

  /** Changes some values. Resolves when the URL has followed, or when the change is given up. */
  @bound
  patch(
    values: QueryPatch<Value>,
    { merge = true, replace = true, debounce = this.#debounce }: QueryPatchOptions = {},
  ): Promise<NavigationOutcome> {
    assertOption(
      isRecord(values),
      'A QueryStore takes its values as an object, such as { page: 2 }.',
    )
    assertDebounce(debounce)
    if (get(this.#frozenSearch) !== undefined) {
      return Promise.resolve({ status: 'cancelled', location: get(this.#router).location })
    }
    const changes = merge ? fieldsOf(values) : changesTo(values, get(this.#reading))
    return this.#writer.write((search) => this.#codec.write(search, changes), {
      replace,
      debounce,
    })
  }

  /** Stops following the URL, and ignores later writes. Those already made still arrive, at once. */
  destroy(): void {
    this.#finalSearch.set(get(this.#search))
    if (this.#debounce) this.#writer.endPause()
  }
}

function assertDebounce(debounce: number): void {
  assertOption(
    Number.isFinite(debounce) && debounce >= 0,
    "A QueryStore's debounce must be a number of milliseconds, such as 200.",
  )
}

/** The codec of a store's options, and the way to read with it. */
function readerFor(options: QueryStoreOptions<Fields>) {
  const { schema, param, arrayFormat } = options
  const shared = schema && schemaParts.get(schema)
  assertOption(
    !shared || !arrayFormat || arrayFormat === shared.arrayFormat,
    'A QueryStore spells lists as its QuerySchema does. Give the arrayFormat to the QuerySchema.',
  )
  const isSchema = schemaParts.has(options) || '~standard' in options
  assertOption(!isSchema, 'A QueryStore takes its schema as an option: { schema }.')
  const codec = new QueryCodec((shared ? { ...options, ...shared } : options) as CodecOptions)

  function read(search: string): Reading {
    const reading = codec.read(search)
    // Through `parse`, so that the store agrees with a route even if a subclass overrides that.
    return shared && !param
      ? { ...reading, value: (schema as QuerySchema<Fields>).parse(search) }
      : reading
  }
  return { codec, read }
}

/** `$query.page = 2` changes a value in place, so subscribers get a copy, new when it differs. */
function copies(read: () => Fields): Computed<Fields> {
  let original: Fields | undefined
  return distinct<Fields>((last) => {
    const value = read()
    const isUnchanged = isEqual(value, original) && isEqual(value, last)
    original = value
    return isUnchanged ? last! : copyOf(value)
  })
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
