import type { Pattern } from '../../matching/Pattern.js'
import type { Params, ParamsInput } from '../../matching/pathTypes.js'
import { Store } from '../../reactive/Store.js'
import { untrack } from '../../reactive/untrack.js'
import type { RouteRecord } from './RouteRecord.js'

/** A route with its params. */
export interface Place {
  record: RouteRecord | undefined
  params: Params
}

/** By name. An optional param that the URL leaves out is there, as `undefined`. */
type Values = ReadonlyMap<string, Params[string] | undefined>

/** The params that carry over from where the user is to the URLs that are built. */
export class StickyParams {
  readonly #names: readonly string[]
  /** They outlast a page that has no such param, so that its links still have a value. */
  readonly #latest = new Store<Values>(new Map())
  readonly #findOpening: () => Iterable<Place>
  #opening: Map<string, Params[string] | undefined> | undefined

  /** `findOpening` gives the places whose params stand in until the user has come to one, best first. */
  constructor(names: readonly string[], findOpening: () => Iterable<Place>) {
    this.#names = names
    this.#findOpening = findOpening
  }

  /** Takes note of a place that the user has come to. */
  remember(place: Place): void {
    const latest = untrack(() => this.#latest.get())
    const changes = [...this.#valuesAt(place)].filter(
      ([name, value]) =>
        !latest.has(name) || JSON.stringify(latest.get(name)) !== JSON.stringify(value),
    )
    if (changes.length) this.#latest.set(new Map([...latest, ...changes]))
  }

  /** Adds the sticky params that `given` lacks, those of `from` first. A tracked read, if any. */
  fill(pattern: Pattern, given: ParamsInput | undefined, from?: Place): ParamsInput | undefined {
    let params = given
    for (const name of this.#names) {
      if (!pattern.names.includes(name) || given?.[name] !== undefined) continue
      const known = [from && this.#valuesAt(from), this.#latest.get()].find((v) => v?.has(name))
      params = { ...params, [name]: (known ?? this.#openingValues()).get(name) }
    }
    return params
  }

  #valuesAt({ record, params }: Place): Values {
    const pattern = record?.patterns[0]
    const isLeftOut = (name: string) => pattern?.names.includes(name) && !pattern.requires(name)
    const names = this.#names.filter((name) => name in params || isLeftOut(name))
    return new Map(names.map((name) => [name, params[name]]))
  }

  /** Links around the viewport are drawn before the first navigation has committed. */
  #openingValues(): Values {
    if (this.#opening) return this.#opening
    // Set first, since following a redirect builds a URL too.
    const values = (this.#opening = new Map())
    try {
      for (const place of this.#findOpening()) {
        for (const [name, value] of this.#valuesAt(place)) {
          if (!values.has(name)) values.set(name, value)
        }
        if (values.size === this.#names.length) break
      }
    } catch {
      // The first navigation meets the same fault, and reports it.
    }
    return values
  }
}
