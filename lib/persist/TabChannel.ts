export interface TabEvents {
  /** Another tab has committed. */
  heard(): void
  /** This tab is back in use, and may have missed messages. */
  woke(): void
  /** The page is being closed or put away, and may never run again. */
  leaving(): void
}

/** Tells a tab when to look at the database. Messages carry nothing, so a lost one only delays. */
export class TabChannel {
  readonly #name: string
  readonly #events: TabEvents
  readonly #listeners: [target: EventTarget | undefined, type: string, listener: () => void][]
  #channel: BroadcastChannel | undefined
  #isPageHidden = false

  constructor(name: string, events: TabEvents) {
    this.#name = `switchyard:${name}`
    this.#events = events
    const wake = () => {
      this.#open()
      events.woke()
    }
    const hide = () => {
      this.#isPageHidden = true
      // A message would evict the page from the back/forward cache.
      this.#close()
      events.leaving()
    }
    const show = () => {
      this.#isPageHidden = false
      wake()
    }
    const { window, document } = globalThis
    this.#listeners = [
      [window, 'pagehide', hide],
      [window, 'pageshow', show],
      [document, 'resume', wake],
      [document, 'visibilitychange', () => document.hidden || wake()],
    ]
    this.#listen()
    this.#open()
  }

  /** True from `pagehide` until `pageshow`. */
  get isPageHidden(): boolean {
    return this.#isPageHidden
  }

  /**
   * Moves behind the listeners that the app has added so far. What they write at `pagehide` is then
   * saved in one transaction, and a closing page may not live to see a second one start.
   */
  listenLast(): void {
    this.#stopListening()
    this.#listen()
  }

  /** Tells the other tabs that this one has committed. */
  announce(): void {
    const channel = this.#channel ?? this.#create()
    channel?.postMessage(null)
    if (!this.#channel) channel?.close()
  }

  destroy(): void {
    this.#stopListening()
    this.#close()
  }

  #listen(): void {
    for (const [target, type, listener] of this.#listeners) target?.addEventListener(type, listener)
  }

  #stopListening(): void {
    for (const [target, type, listener] of this.#listeners) {
      target?.removeEventListener(type, listener)
    }
  }

  #create(): BroadcastChannel | undefined {
    try {
      return new BroadcastChannel(this.#name)
    } catch {
      // It is missing or blocked. Tabs still catch up when they write, flush or are shown.
      return undefined
    }
  }

  #open(): void {
    const channel: (BroadcastChannel & { unref?(): void }) | undefined = (this.#channel ??=
      this.#create())
    if (channel) channel.onmessage = () => this.#events.heard()
    // Node would not exit while the channel is open.
    channel?.unref?.()
  }

  #close(): void {
    this.#channel?.close()
    this.#channel = undefined
  }
}
