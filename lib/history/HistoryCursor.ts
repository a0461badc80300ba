import { splitUrl, withoutHash } from '../url/appUrl.js'
import { fieldsOf, type Entry, type EntryFields } from './entries.js'
import { EntryLog } from './EntryLog.js'
import { listenTo } from './listenTo.js'
import type { RouterHistory } from './RouterHistory.js'

/** A `go` that leads nowhere is never answered, so waiting for one must end. */
const GO_TIMEOUT = 2000

/** Each further Back, and each entry that another script made, can throw a step off. */
const MAX_STEPS = 20

/** A step and a Back that cross each other can both go unanswered, so one silence proves nothing. */
const MAX_UNANSWERED = 2

const isSame = (a: Entry, b: Entry) => a.key === b.key && a.index === b.index && a.url === b.url

const isSamePath = (a: Entry, b: Entry) => splitUrl(a.url).path === splitUrl(b.url).path

/** Whether `entry` is `home`, with a query or hash that a script gave it before the user left. */
const isRewritten = (entry: Entry, home: Entry) =>
  entry.index === home.index &&
  (entry.key === home.key || !!entry.isForeign) &&
  isSamePath(entry, home)

/**
 * Back and Forward have moved the history before the router hears of them. This tracks both where
 * the history is and which entry the page shows, and brings them together when a move is refused.
 */
export class HistoryCursor {
  /** The entry that the page shows. */
  home: Entry
  /** The entry that the history is on. */
  here: Entry
  readonly stop: () => void
  readonly history: RouterHistory
  readonly #log: EntryLog
  /** The entry of the last move or write. A `sync` may have left it behind. */
  #reported: Entry
  /** The step towards home that is under way. */
  #step: Promise<void> | undefined
  #endStep: (() => void) | undefined
  #claim: { from: Entry; until: number } | undefined

  /** `onMove` hears each move that this cursor did not make. */
  constructor(history: RouterHistory, onMove: () => void) {
    const log = (this.#log = new EntryLog(history))
    this.history = history
    this.home = this.here = this.#reported = log.record()
    const stopFollowing = history.listen((move) => {
      if (log.isWriting) return
      const entry = log.record(move)
      // One move can be announced twice, by `popstate` and `hashchange`.
      if (move === 'pop' && isSame(entry, this.here) && isSame(entry, this.#reported)) return
      this.here = this.#reported = entry
      if (this.#endStep) this.#endStep()
      else onMove()
    })
    // An entry that a script has wiped needs its stamp back before a link or a reload leaves it.
    const { window } = history
    const stopSyncing =
      window && listenTo(window, ['click', 'scrollend'], () => this.sync(), { capture: true })
    this.stop = () => {
      stopFollowing()
      stopSyncing?.()
    }
  }

  get isAway(): boolean {
    return !!this.#endStep || !isSame(this.here, this.home)
  }

  /** Whether a plain `#x` link has just made the entry, for the page as it is. */
  get isAtAnchor(): boolean {
    const { here, home } = this
    return !!here.isForeign && withoutHash(here.url) === withoutHash(home.url)
  }

  /** Takes in an address that a script has given the page, since browsers announce none. */
  sync(): void {
    if (this.isAway || this.history.url === this.home.url) return
    const entry = this.#log.record()
    // An entry that it has added for another path is its own, as for a dialog, and the page stays.
    const isOfPage =
      entry.key === this.home.key || (entry.isForeign && isSamePath(entry, this.home))
    if (isOfPage) this.#settleOn(entry)
  }

  /** Whether one more step back is sure to stay in the app, given the steps that are under way. */
  claimStep(): boolean {
    const { here, home } = this
    const isUnanswered = this.#claim?.from === here && Date.now() < this.#claim.until
    if (isUnanswered || this.#endStep || (here.index < home.index && !here.referrer)) return false
    this.#claim = { from: here, until: Date.now() + GO_TIMEOUT }
    return true
  }

  /** Writes an entry for the page to show. False means that the browser refuses for now. */
  write(url: string, fields: EntryFields, replace: boolean): boolean {
    const entry = this.#log.write(url, fields, replace)
    if (entry) this.home = this.here = this.#reported = entry
    return !!entry
  }

  /** Puts the position and the URL back. False means that the browser refuses for now. */
  async goHome(signal: AbortSignal): Promise<boolean> {
    await this.#step
    for (let steps = 0, unanswered = 0; steps < MAX_STEPS && !signal.aborted; steps++) {
      const { here, home } = this
      if (here.index === home.index) break
      await (this.#step = this.#go(home.index - here.index))
      if (this.here === here && ++unanswered === MAX_UNANSWERED) break
      if (this.home === home && isRewritten(this.here, home)) this.#settleOn(this.here)
    }
    signal.throwIfAborted()
    return !this.isAway || this.write(this.home.url, fieldsOf(this.home), true)
  }

  /** The page stays as it is, with its state, and belongs to `entry`. */
  #settleOn({ key, index, url }: Entry): void {
    this.home = this.here = { format: 1, key, index, url, ...fieldsOf(this.home) }
  }

  #go(delta: number): Promise<void> {
    return new Promise((resolve) => {
      const end = (this.#endStep = () => {
        clearTimeout(timer)
        this.#endStep = undefined
        resolve()
      })
      const timer = setTimeout(end, GO_TIMEOUT)
      this.history.go(delta)
    })
  }
}
