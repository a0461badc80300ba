import { tagOf } from '../reactive/tagOf.js'
import { withoutHash } from '../url/appUrl.js'
import { classifyMove, type Move, type StampedObservation } from './classifyMove.js'
import type { Entry, EntryFields, Slot, Observation, Stamp } from './entries.js'
import { EntryMap } from './EntryMap.js'
import type { HistoryMove, RouterHistory } from './RouterHistory.js'

const newStamp = (index: number): Stamp => ({
  format: 1,
  key: Math.random().toString(36).slice(2),
  index,
})

/** Whether a stamp can join this state without spoiling it for the script that stored it. */
const isStampable = (state: unknown): state is object | null =>
  state == null || tagOf(state) === 'Object'

function stampIn(state: unknown): Stamp | undefined {
  const stamp = (state as { switchyard?: Stamp } | null)?.switchyard
  return stamp?.format === 1 ? stamp : undefined
}

function slotIn(window: Window | undefined): Slot | undefined {
  const navigation = window?.navigation
  if (!navigation?.currentEntry) return undefined
  const { key, index } = navigation.currentEntry
  return { key, index, isLast: !navigation.canGoForward }
}

/** Gives each entry of a history an identity and a place, whoever made it. */
export class EntryLog {
  /** Whether the moves that the history announces right now are this log's own. */
  isWriting = false
  readonly #history: RouterHistory
  /**
   * Stamps by slot, since a script can write over the one in an entry. With no Navigation API, only
   * those that an entry could not take, by URL.
   */
  readonly #remembered = new EntryMap<Stamp>()
  #last: StampedObservation | undefined

  constructor(history: RouterHistory) {
    this.#history = history
  }

  /** Catches up with the history, and stamps its entry if need be. Returns that entry. */
  record(announced?: HistoryMove): Entry {
    const last = this.#last
    const now = this.#observe()
    if (!last) {
      const stamp = now.stamp ?? { ...newStamp(now.length - 1), state: this.#foreignState }
      return this.#adopt(now, stamp)
    }

    const move = classifyMove(last, now, announced)
    // An entry that a frame or a script has added at the same URL is still the same page.
    if (move.kind === 'push' && (now.url !== last.url || announced === 'push')) {
      const stamp = { ...newStamp(last.stamp.index + move.distance), state: this.#foreignState }
      return { ...this.#adopt(now, stamp), isForeign: true }
    }
    return this.#adopt(now, this.#carryOver(last, now, move))
  }

  /** Writes an entry and returns it, unless the browser is refusing writes for now. */
  write(url: string, fields: EntryFields, replace: boolean): Entry | undefined {
    const current = this.record()
    const { key, index } = replace ? current : newStamp(current.index + 1)
    const stamp: Stamp = { format: 1, key, index, ...fields }
    const { state } = this.#history
    // A script's state that cannot hold a stamp is not given up just to store one.
    const isLeftAlone =
      replace && url === current.url && !isStampable(state) && state === stamp.state
    if (!isLeftAlone && !this.#store(replace ? 'replace' : 'push', url, stamp)) return undefined
    // The browser's copy, so that a change to the caller's state does not reach the entry.
    return this.#adopt(this.#observe(), stampIn(this.#history.state) ?? stamp)
  }

  /** What somebody else has stored in the current entry, unless that has a stamp. */
  get #foreignState(): unknown {
    const { state } = this.#history
    return stampIn(state) ? undefined : (state ?? undefined)
  }

  #observe(): Observation {
    const { url, state, length, window } = this.#history
    const slot = slotIn(window)
    // In the slot that it was in, a stamp that is gone means that the entry has been replaced.
    const hasStayed = slot && slot.key === this.#last?.slot?.key
    const remembered = hasStayed ? undefined : this.#remembered.get(slot?.key ?? url)
    return { url, length, slot, stamp: stampIn(state) ?? remembered }
  }

  /** The stamp for an entry of a page that has been seen before. */
  #carryOver(last: StampedObservation, now: Observation, move: Move): Stamp {
    const known = move.kind === 'traverse' ? move.stamp : last.stamp
    const stamp = move.kind === 'push' ? { ...known, index: known.index + move.distance } : known
    const state = this.#foreignState
    const isRewritten = move.kind === 'replace' && withoutHash(now.url) !== withoutHash(last.url)
    return state !== undefined || isRewritten ? { ...stamp, state } : stamp
  }

  /** Makes `stamp` that of the current entry: in the entry itself, if it can hold one. */
  #adopt(now: Observation, stamp: Stamp): Entry {
    const { state } = this.#history
    const held = stampIn(state)
    const isHeld =
      (held?.key === stamp.key && held.index === stamp.index) ||
      (isStampable(state) && this.#store('replace', undefined, stamp))

    const name = now.slot?.key ?? now.url
    if (now.slot || !isHeld) this.#remembered.set(name, stamp)
    else this.#remembered.delete(name)

    this.#last = { ...now, stamp }
    return { ...stamp, url: now.url }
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
