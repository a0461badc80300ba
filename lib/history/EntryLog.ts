import { tagOf } from '../reactive/tagOf.js'
import { withoutHash } from '../url/appUrl.js'
import type { HistoryMove, RouterHistory } from './RouterHistory.js'

/** What the router keeps with an entry, in `history.state.switchyard`. A stored format. */
export interface Stamp {
  format: 1
  /** Names the entry for as long as it exists. Scroll positions are filed under it. */
  key: string
  /** Its place in the list. Browsers do not tell, and undoing a jump needs the distance. */
  index: number
  state?: unknown
  referrer?: unknown
}

export interface Entry extends Stamp {
  url: string
  /** Set when somebody else has just made this entry, such as the browser for a `#x` link. */
  isForeign?: boolean
}

/** Browsers drop old entries from a list of this length, so that a push no longer lengthens it. */
const SHORTEST_FULL_LIST = 50

const newKey = () => Math.random().toString(36).slice(2)

/** Only the Navigation API tells `location.replace` in the middle of the list from a push. */
const positionIn = (window: Window | undefined): number | undefined =>
  window?.navigation?.currentEntry?.index

/** Whether a stamp can join this state without spoiling it for the script that stored it. */
const isStampable = (state: unknown): state is { switchyard?: Stamp } | null =>
  state == null || tagOf(state) === 'Object'

/** Gives each entry of a history an identity and a place, whoever made it. */
export class EntryLog {
  /** Whether the moves that the history announces right now are this log's own. */
  isWriting = false
  readonly #history: RouterHistory
  /** By URL, the stamps of entries that could not hold one. */
  readonly #unstamped = new Map<string, Stamp>()
  #last: Stamp | undefined
  #url = ''
  #length = 0
  #position: number | undefined

  constructor(history: RouterHistory) {
    this.#history = history
  }

  /** The current entry. `move` is what led to it, where that is known. */
  read(move?: HistoryMove): Entry {
    const { url, state, length } = this.#history
    const last = this.#last
    const growth = length - this.#length
    const isSameUrl = url === this.#url
    const isSamePage = withoutHash(url) === withoutHash(this.#url)
    const position = positionIn(this.#history.window)
    const hasStayed = position !== undefined && position === this.#position
    const stored = this.#stored()
    let stamp = stored ?? this.#unstamped.get(url)
    this.#length = length
    this.#url = url
    this.#position = position
    // Scripts often push a copy of the state that they found, stamp and all.
    const isPushed = move ? move === 'push' : !!growth
    if (stamp && !(isPushed && stamp.key === last?.key)) return { ...(this.#last = stamp), url }

    // At the end of a list that is not full, a new entry would have made it longer.
    const mayBeNew = (last?.index !== length - 1 && !hasStayed) || length >= SHORTEST_FULL_LIST
    const isNew = !last || !!growth || isPushed || (move === 'pop' && mayBeNew)
    const index = last ? last.index + (isNew ? Math.max(growth, 1) : 0) : length - 1
    // An entry that a frame or a script has added at the same URL is still the same page.
    const isNewPage = !last || (isNew && !isSameUrl) || move === 'push'
    stamp = isNewPage ? { format: 1, key: newKey(), index } : { ...last, index }
    if (!stored && (state != null || !isSamePage)) stamp.state = state ?? undefined

    if (!isStampable(state) || !this.#store('replace', undefined, stamp)) {
      this.#unstamped.set(url, stamp)
    }
    return { ...(this.#last = stamp), url, isForeign: isNewPage && !!last }
  }

  /** Writes an entry and returns it, unless the browser is refusing writes for now. */
  write(url: string, state: unknown, referrer: unknown, replace: boolean): Entry | undefined {
    const { key, index } = this.read()
    const place = replace ? { key, index } : { key: newKey(), index: index + 1 }
    const stamp: Stamp = { format: 1, ...place, state, referrer }
    return this.#store(replace ? 'replace' : 'push', url, stamp) ? this.read('replace') : undefined
  }

  #stored(): Stamp | undefined {
    const stamp = (this.#history.state as { switchyard?: Stamp } | null)?.switchyard
    return stamp?.format === 1 ? stamp : undefined
  }

  #store(move: 'push' | 'replace', url: string | undefined, switchyard: Stamp): boolean {
    const history = this.#history
    const before = history.state
    const others = move === 'replace' && isStampable(before) ? before : null
    this.isWriting = true
    try {
      history[move](url!, { ...others, switchyard })
      // Past their limit on writes, Chromium does nothing, and Safari and Firefox throw.
      return history.state !== before
    } catch (error) {
      if ((error as Error).name !== 'SecurityError') throw error
      return false
    } finally {
      this.isWriting = false
    }
  }
}
