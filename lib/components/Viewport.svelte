<!-- @component Shows the router's current view. One inside a view shows that route's child. -->
<script lang="ts">
  import { untrack } from 'svelte'
  import { internals, type Snapshot } from '../router/renderer.js'
  import type { Router } from '../router/Router.js'
  import { getViewContext, requireRouter, type Snippets } from './context.js'
  import { Outlet } from './frames.js'
  import { isAsyncMode } from './isAsyncMode.js'
  import ViewFrame, { type Mounted } from './ViewFrame.svelte'
  import { isNewPage, joinViewTransition } from './viewTransition.js'
  import { warnOfMissingOutlet } from './warnOfMissingOutlet.js'

  interface Props extends Snippets {
    /** A nested `Viewport` takes it from context. */
    router?: Router
    /** The outlet to show, from a route's `components`. */
    name?: string
    /** Whether the old view's outro ends first, runs beside the new view, or is a view transition. */
    transition?: 'sequential' | 'overlap' | 'view'
  }

  const {
    router: given,
    name,
    transition = 'sequential',
    loading,
    error,
    fallback,
  }: Props = $props()

  const context = getViewContext()
  const router = $derived(requireRouter(given ?? context?.router, 'This Viewport'))
  const around = $derived(context?.router === router ? context : undefined)
  const inside = $derived(around?.frame?.router ?? around?.layer ?? internals.get(router)!)
  const { snapshots, reportOutlet, rendered } = $derived(inside)
  const parent = $derived(around?.frame ?? (given ? undefined : around?.layout))
  const snippets = $derived({
    loading: loading ?? around?.snippets?.loading,
    error: error ?? around?.snippets?.error,
    fallback: fallback ?? around?.snippets?.fallback,
  })

  let isAsync = $state(false)
  $effect.pre(() => void (isAsync = isAsyncMode()))
  $effect.pre(() => {
    if (parent && !name) parent.view.hasOutlet = true
  })

  /** The old snapshot, kept up until the browser has taken its picture for a view transition. */
  let pictured = $state.raw<Snapshot>()
  // Read through the parent, so that a layout that is leaving keeps its child as it was.
  const snapshot = $derived(pictured ?? parent?.snapshot ?? snapshots.current)

  const outlet = new Outlet()
  const frame = $derived(outlet.advance({ router: inside, name, parent }, snapshot))

  /** The newest view on screen. Svelte destroys it only once its outros have ended. */
  let mounted = $state.raw<Mounted>()
  const isSwapping = $derived(!!mounted && mounted.view !== frame.view)
  // A view that is kept has no outro to overlap with, and must first give up its ids.
  const mustWait = $derived(
    isSwapping && (transition !== 'overlap' || !!inside.outlets.keeper?.keeps(mounted!.view)),
  )
  const frames = $derived(outlet.draw(mustWait || parent?.isHidden ? undefined : frame))

  function register(newest: Mounted): () => void {
    mounted = newest
    // State that is written during a teardown does not reach the block that is tearing down.
    return () =>
      queueMicrotask(() => {
        if (mounted === newest) mounted = undefined
      })
  }

  // A subscriber hears of a commit before Svelte has changed anything, which an effect may not.
  $effect(() => {
    if (transition !== 'view' || around?.hasViewTransition) return
    let previous: Snapshot | undefined
    return snapshots.subscribe((to) =>
      untrack(() => {
        const layout = outlet.latest?.parent
        const from = previous && (layout?.snapshot ?? previous)
        previous = to
        if (!from || pictured || !isNewPage(from, to)) return
        if (layout && (layout.isHidden || layout.view.status !== 'shown')) return
        const update = () => {
          pictured = undefined
          return rendered()
        }
        if (joinViewTransition(update)) pictured = from
      }),
    )
  })

  $effect(() => {
    const leave = reportOutlet
    return () => leave(outlet)
  })
  $effect(() => {
    const phase = mounted && !isSwapping ? mounted.getPhase() : 'swapping'
    const { view, element } = mounted ?? {}
    const { location } = snapshot
    reportOutlet(outlet, { phase, location, name, parent: parent?.view, view, element, isAsync })
    if (phase === 'settled') warnOfMissingOutlet(frame)
  })
</script>

{#each frames as shown (shown.view)}
  <ViewFrame
    frame={shown}
    {router}
    {snippets}
    unfilled={parent || name ? fallback : undefined}
    hasViewTransition={transition === 'view' || !!around?.hasViewTransition}
    {isAsync}
    {register}
  />
{/each}
