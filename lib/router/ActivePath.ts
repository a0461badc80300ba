import { Store } from '../reactive/Store.js'
import { isWithin } from '../url/appUrl.js'

const BUCKETS = 251

/** The buckets of a path's parents, from the outermost in, and lastly its own. */
function bucketsOf(path: string): number[] {
  const buckets: number[] = []
  let hash = 0
  for (let i = 0; i < path.length; i++) {
    if (path[i] === '/') buckets.push(hash)
    hash = (hash * 31 + path.charCodeAt(i)) % BUCKETS
  }
  return [...buckets, hash]
}

/**
 * The canonical path of the location. Whoever asks about a path is tracked in that path's bucket,
 * so that a navigation wakes a few of a page's links, and memory does not grow with the paths.
 */
export class ActivePath {
  readonly #buckets: (Store<void> | undefined)[] = []
  #path = ''

  /** Whether the location is at `path` or, unless `exact` is set, below it. A tracked read. */
  has(path: string, exact: boolean): boolean {
    const bucket = (this.#buckets[bucketsOf(path).pop()!] ??= new Store<void>(undefined))
    bucket.get()
    return exact ? this.#path === path : isWithin(this.#path, path)
  }

  /** Call it inside a batch. */
  set(path: string): void {
    const old = this.#path
    this.#path = path
    if (path === old) return
    for (const index of new Set([old, path].flatMap(bucketsOf))) this.#buckets[index]?.refresh()
  }
}
