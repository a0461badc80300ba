import { get } from 'svelte/store'
import { batch, Store } from '../../reactive/index.js'
import type { NavigationOutcome, RouteLocation, Router, RouterState } from '../../router/index.js'
import { internals, IS_OUTSIDE, type RouterInternals } from '../../router/renderer.js'
import { splitUrl } from '../../url/appUrl.js'
import { applyEdits, type Edits } from '../../url/editQuery.js'
import { formatUrl } from '../../url/index.js'
import { Throttle } from './Throttle.js'

type Timer = ReturnType<typeof setTimeout>

type Outcome = NavigationOutcome | Promise<NavigationOutcome>

/** Edits that the stores show already, and the URL does not. */
class Draft {
  edits: Edits = new Map()
  /** The location that they apply to. */
  base: RouteLocation
  /** The navigation that took them all. A further edit unsets it. */
  navigation: Promise<NavigationOutcome> | undefined
  /** Whether a navigation has started since the last edit. */
  isOvertaken = false
  /** Whether an edit asks for a history entry: one that is yet to go, and one that is on its way. */
  wantsEntry = false
  isAddingEntry = false
  settle!: (outcome: Outcome) => void
  readonly outcome = new Promise<NavigationOutcome>((resolve) => (this.settle = resolve))

  constructor(base: RouteLocation) {
    this.base = base
  }
}

const writers = new WeakMap<Router, QueryWriter>()

interface WriteOptions {
  replace: boolean
  /** How long to wait for a further write, in milliseconds. */
  debounce: number
}

function urlWith(url: string, edits?: Edits): string {
  const { path, search, hash } = splitUrl(url)
  return path + applyEdits('?' + search, edits) + (hash && '#' + hash)
}

/**
 * Takes edits of the query string to the router. It supersedes no navigation but its own, and
 * listens to the router only while it has a draft.
 */
export class QueryWriter {
  readonly #router: Router
  readonly #internals: RouterInternals
  readonly #throttle = new Throttle()
  /** What is laid over the router's query string, and on which path. */
  readonly #overlay = new Store<{ path: string; edits: Edits } | undefined>(undefined)
  #draft: Draft | undefined
  /** The writer's own navigation, until it commits or ends, with the route that it set out for. */
  #inFlight: { to: RouteLocation | null } | undefined
  #lastPending: RouteLocation | null = null
  #stopListening: (() => void) | undefined
  #throttleTimer: Timer | undefined
  /** Set during the pause that follows a debounced write. */
  #pauseTimer: Timer | undefined
  /** A router shows its first navigation as `pending` only from the microtask that starts it. */
  #mayBeUnstarted = true

  /** The stores of one router share a writer, so that their writes add up rather than race. */
  static of(router: Router): QueryWriter {
    if (!writers.has(router)) writers.set(router, new QueryWriter(router))
    return writers.get(router)!
  }

  constructor(router: Router) {
    this.#router = router
    this.#internals = internals.get(router)!
    void Promise.resolve().then(() => {
      this.#mayBeUnstarted = false
      this.#send()
    })
  }

  /** The query string with all edits so far. A tracked read. */
  get search(): string {
    const { path, url } = this.#router.current.location
    const overlay = this.#overlay.get()
    return applyEdits(url.search, overlay?.path === path ? overlay.edits : undefined)
  }

  /** Resolves when these edits, with any that join them, are in the URL or have been given up. */
  write(
    editsFor: (search: string) => Edits,
    { replace, debounce }: WriteOptions,
  ): Promise<NavigationOutcome> {
    return batch(() => {
      const state = get(this.#router)
      // A subscriber may be writing before this writer has heard of the router's last change.
      this.#follow(state)
      const { location } = state
      const shown = formatUrl(location.url)
      // During Back, the address is already that of the page to come.
      const address = this.#isBusy() ? shown : this.#internals.locator.here.url
      const earlier = this.#draft?.edits
      const added = editsFor('?' + splitUrl(urlWith(address, earlier)).search)
      const edits = new Map([...(earlier ?? []), ...added])
      // A script may have put in the address what the stores do not show yet.
      if ([address, shown].every((url) => urlWith(url, edits) === urlWith(url, earlier))) {
        return this.#draft?.outcome ?? Promise.resolve({ status: 'done', location })
      }
      // This throws for a URL that is too long, while nothing has changed yet.
      this.#router.href(urlWith(address, edits))

      this.#stopListening ??= this.#router.subscribe((state) => this.#follow(state))
      const draft = (this.#draft ??= new Draft(location))
      draft.edits = edits
      draft.navigation = undefined
      draft.isOvertaken = false
      draft.wantsEntry ||= !replace
      this.#overlay.set({ path: location.path, edits })
      clearTimeout(this.#pauseTimer)
      if (debounce) this.#pauseTimer = setTimeout(() => this.endPause(), debounce)
      else this.endPause()
      return draft.outcome
    })
  }

  /** Sends what a debounced write is holding back. */
  endPause(): void {
    clearTimeout(this.#pauseTimer)
    this.#pauseTimer = undefined
    this.#send()
  }

  /** Whether a navigation is under way that is not the writer's own. */
  #isBusy(): boolean {
    const { location, pending, isLoading } = get(this.#router)
    const isOpening = this.#mayBeUnstarted && isLoading && !location.name
    return pending ? pending !== this.#inFlight?.to : isOpening
  }

  #send(): void {
    const draft = this.#draft
    const isPaused = this.#pauseTimer !== undefined
    const isOnItsWay = draft?.navigation && this.#inFlight
    if (!draft || isPaused || isOnItsWay || this.#isBusy()) return

    clearTimeout(this.#throttleTimer)
    const { delay } = this.#throttle
    if (delay) this.#throttleTimer = setTimeout(() => this.#send(), delay)
    else batch(() => this.#navigate(draft))
  }

  #navigate(draft: Draft): void {
    const { base, edits } = draft
    draft.isAddingEntry ||= draft.wantsEntry
    draft.wantsEntry = false
    // A script may have rewritten the address, as sign-in libraries do to drop their code.
    const { url, isOutside } = this.#internals.locator.here
    const navigation = this.#router
      .navigate(urlWith(url, edits), {
        replace: !draft.isAddingEntry,
        state: base.state,
        keepScroll: true,
        keepFocus: true,
        ...(base.background && { modal: true }),
        ...(isOutside && { [IS_OUTSIDE]: true }),
      })
      .catch((error): NavigationOutcome => ({ status: 'failed', location: base, error }))
    const inFlight = { to: get(this.#router).pending }
    draft.navigation = navigation
    this.#inFlight = inFlight

    void navigation.then(({ status }) => {
      if (inFlight !== this.#inFlight) return
      this.#inFlight = undefined
      // What superseded it may be refused in turn, and then the edits are still wanted.
      if (status !== 'superseded' && draft.navigation) this.#close(navigation)
      else this.#send()
    })
  }

  #follow({ location, pending }: RouterState): void {
    const draft = this.#draft
    if (draft && location !== draft.base) this.#rebase(draft, location)
    if (draft && pending && pending !== this.#lastPending) draft.isOvertaken = true
    this.#lastPending = pending
    // The router is in the middle of ending a navigation.
    if (draft && !pending) void Promise.resolve().then(() => this.#send())
  }

  /** After a commit, the draft lives on only if it holds the user's latest word on this page. */
  #rebase(draft: Draft, location: RouteLocation): void {
    const { base, navigation } = draft
    const isOwn = !!this.#inFlight
    if (isOwn) this.#throttle.count()
    this.#inFlight = undefined

    const isOverruled = !isOwn && draft.isOvertaken && this.#setsQuery(location, base)
    if (navigation || isOverruled || location.path !== base.path) {
      return this.#close(navigation ?? { status: 'superseded', location })
    }
    draft.base = location
    draft.isAddingEntry &&= !isOwn
  }

  /** A link or Back names a query, even an unchanged one. An anchor and a revalidation do not. */
  #setsQuery({ url }: RouteLocation, base: RouteLocation): boolean {
    if (url.search !== base.url.search) return true
    const { cause } = get(this.#internals.commits)
    return url.hash === base.url.hash && ['visit', 'traverse'].includes(cause)
  }

  #close(outcome: Outcome): void {
    this.#draft?.settle(outcome)
    this.#stopListening?.()
    clearTimeout(this.#throttleTimer)
    clearTimeout(this.#pauseTimer)
    this.#draft = this.#pauseTimer = this.#stopListening = undefined
    this.#overlay.set(undefined)
  }
}
