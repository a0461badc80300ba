<!-- @component Shows the router's current view. One inside a view shows that route's child. -->
<script lang="ts">
  import { tick, untrack } from 'svelte'
  import type { Router } from '../router/Router.js'
  import { isOpening, type Scene } from '../router/Scene.js'
  import { stages, type Outlet } from '../router/Stage.js'
  import { getViewContext, requireRouter, type Notices } from './context.js'
  import { nextFrame, type Frame, type Mount } from './frames.js'
  import ViewFrame from './ViewFrame.svelte'
  import { startViewTransition } from './viewTransition.js'

  interface Props extends Notices {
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

  const around = getViewContext()
  const router = $derived(requireRouter(given ?? around?.router, 'This Viewport'))
  const parent = $derived(around?.router === router ? around : undefined)
  const stage = $derived(stages.get(router)!)
  const notices = $derived({
    loading: loading ?? parent?.notices.loading,
    error: error ?? parent?.notices.error,
    fallback: fallback ?? parent?.notices.fallback,
  })

  // Read through the parent, so that a layout that is leaving keeps its child as it was.
  const latest = $derived(parent ? parent.frame.scene : stage.sceneStore.current)

  /** The old scene, kept up until the browser has taken its picture for a view transition. */
  let pictured = $state.raw<Scene>()
  const runsViewTransitions = $derived(transition === 'view' && !parent?.hasViewTransition)
  const scene = $derived(pictured ?? latest)

  let last: Frame | undefined
  const frame = $derived.by(() => (last = nextFrame(scene, name, parent?.frame, last)))

  /** The newest view in the DOM. Svelte destroys it only once its outros have ended. */
  let mounted = $state.raw<{ mount: Mount; element: HTMLElement }>()
  const isWaiting = $derived(transition !== 'overlap' && !!mounted && mounted.mount !== frame.mount)

  function register(mount: Mount, element: HTMLElement): () => void {
    mounted = { mount, element }
    // State that is written during a teardown does not reach the block that is tearing down.
    return () =>
      queueMicrotask(() => {
        if (mounted?.mount === mount) mounted = undefined
      })
  }

  let seen: Scene | undefined
  $effect.pre(() => {
    const [from, to] = [seen, (seen = latest)]
    untrack(() => {
      if (!runsViewTransitions || pictured || !from || isOpening(from)) return
      if (from.location.path === to.location.path && from.status === to.status) return
      const update = () => {
        pictured = undefined
        return tick()
      }
      if (startViewTransition(update)) pictured = from
    })
  })

  const outlet: Outlet = {
    get isSwapping() {
      const isCoverLeaving = !frame.cover && mounted?.element.style.display === 'none'
      return isWaiting || isCoverLeaving || !!pictured
    },
    get content() {
      return mounted && !name ? { depth: frame.depth, element: mounted.element } : undefined
    },
  }
  $effect(() => {
    const { outlets } = stage
    outlets.add(outlet)
    return () => outlets.delete(outlet)
  })
</script>

{#each isWaiting ? [] : [frame] as shown (shown.mount)}
  <ViewFrame
    frame={shown}
    {router}
    {notices}
    empty={parent || name ? fallback : undefined}
    hasViewTransition={transition === 'view' || !!parent?.hasViewTransition}
    {register}
  />
{/each}
