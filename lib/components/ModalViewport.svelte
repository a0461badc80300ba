<!--
  @component Shows the route of a modal navigation in a `<dialog>`, over the page that it came from.
  Its children come ahead of the view. Attributes that it does not know go to the `<dialog>`.
-->
<script lang="ts">
  import { onMount, setContext, untrack, type ComponentProps } from 'svelte'
  import type { HTMLDialogAttributes } from 'svelte/elements'
  import {
    internals,
    Modals,
    VIEW_CONTEXT,
    type OutletReport,
    type RouterInternals,
    type Snapshot,
  } from '../router/renderer.js'
  import { getViewContext, requireRouter, type ViewContext } from './context.js'
  import { headingOf, titleOf } from './modal/dialogName.js'
  import { dialogSnapshots } from './modal/dialogSnapshots.js'
  import { PageTitle } from './modal/PageTitle.js'
  import { RoutedDialog } from './modal/RoutedDialog.js'
  import Viewport from './Viewport.svelte'

  type Props = Omit<ComponentProps<typeof Viewport>, 'name' | 'fallback'> &
    Omit<HTMLDialogAttributes, 'open'>

  const { router: given, transition, loading, error, children, ...attributes }: Props = $props()

  const context = getViewContext()
  const router = $derived(requireRouter(given ?? context?.router, 'This ModalViewport'))
  const around = $derived(context?.router === router ? context : undefined)
  const page = $derived(internals.get(router)!)
  const modals = $derived((page.pipeline.modals ??= new Modals(router, page.pipeline)))
  const outlet = { view: untrack(() => around?.frame?.view) }
  const isInUse = () => modals.outlet === outlet
  const snapshots = $derived(dialogSnapshots(page, modals, outlet))

  /** The router as the outlets in the dialog see it. */
  const layer: RouterInternals = $derived.by(() => {
    const { reportOutlet } = page
    return {
      ...page,
      snapshots,
      beforeEffects: open,
      reportOutlet(inner, report) {
        // The router would wait without end for a second dialog to draw a modal.
        reportOutlet(inner, report && isInUse() ? { ...report, layer: 'modal' } : undefined)
        if (report) untrack(() => follow(report))
      },
    }
  })
  setContext<ViewContext>(VIEW_CONTEXT, {
    get router() {
      return router
    },
    get snippets() {
      return around?.snippets
    },
    get layer() {
      return layer
    },
  })

  let element: HTMLDialogElement
  let dialog = $state.raw<RoutedDialog>()
  let pageTitle: PageTitle | undefined
  /** The last modal that was drawn, until the dialog has closed. */
  let shown: Snapshot | undefined
  let name = $state<string>()

  /** Ahead of the view's effects, which may measure it or move the focus. */
  function open(): void {
    const next = snapshots.current
    if (!dialog || !next.location.background) return
    dialog.open()
    dialog.scroll.enter(modals.entryKey, next.location.path)
    shown = next
  }

  function close(next: 'background' | 'new page'): void {
    shown = name = undefined
    dialog?.close(next)
  }

  function follow({ phase, parent, location }: OutletReport): void {
    const latest = snapshots.current
    if (phase === 'swapping' || location !== latest.location) return
    if (!location.background) return parent ? undefined : close('background')

    open()
    pageTitle?.check()
    name = titleOf(latest) ?? headingOf(element)
    const { isSwapping, isLoading } = page.outlets
    const isWhole = latest.status !== 'loading' && !latest.holds.length
    if (isWhole && !isSwapping && !isLoading) dialog?.scroll.restore()
  }

  /** A view's outro may keep the dialog open over its background, but not once that is going. */
  function closeIfOutlived({ location: { path } }: Snapshot): void {
    if (shown && (path !== shown.location.background!.path || !isInUse())) close('new page')
  }

  // A subscriber, since Svelte runs no effect in a layout that is playing its outro.
  $effect(() => page.snapshots.subscribe((next) => untrack(() => closeIfOutlived(next))))
  onMount(() => {
    const mounted = (dialog = new RoutedDialog(element, () => modals.close()))
    return () => mounted.destroy()
  })
  $effect(() => (pageTitle = new PageTitle(page, element)).stop)
  // Ahead of the page's effects, which may open a modal.
  $effect.pre(() => modals.add(outlet))
</script>

<dialog bind:this={element} aria-label={name} {...attributes}>
  {#if snapshots.current.location.background}{@render children?.()}{/if}
  <!-- A modal may be showing already, and its views need a dialog that can be opened. -->
  {#if dialog}<Viewport {router} {transition} {loading} {error} />{/if}
</dialog>
