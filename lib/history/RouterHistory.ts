/** How the current entry changed: written by the kit, or reached in any other way. */
export type HistoryMove = 'push' | 'replace' | 'pop'

/** A list of URLs with a current one. Extend it to keep the URL somewhere else. */
export abstract class RouterHistory {
  /** The window whose address this history drives, if there is one. */
  readonly window?: Window

  /** The origin of its URLs. */
  abstract get origin(): string

  /** The path, query and hash of the current entry. */
  abstract get url(): string

  /** What the current entry stores, like `window.history.state`. */
  abstract get state(): unknown

  /** The number of entries. */
  abstract get length(): number

  /** Adds an entry after the current one, and drops those that were ahead. */
  abstract push(url: string, state?: unknown): void

  /** Rewrites the current entry. With no `url`, the address stays as it is. */
  abstract replace(url: string | undefined, state?: unknown): void

  /** Moves through the list. A move past either end does nothing. */
  abstract go(delta: number): void

  /** Calls `listener` after each move, until the returned function is called. */
  abstract listen(listener: (move: HistoryMove) => void): () => void

  /** What a link to `url` has as its `href`. */
  href(url: string): string {
    return url
  }
}
