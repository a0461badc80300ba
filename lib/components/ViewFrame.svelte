<!--
  @component One life of a view. Nothing between the `Viewport`'s block and the view may be an
  `if`, `key` or `each` block, since Svelte would then skip the view's own outro.
-->
<script lang="ts" module>
  import type { MountedView, OutletReport } from '../router/renderer.js'

  /** A view that is on screen. */
  export interface Mounted {
    readonly view: MountedView
    readonly element: Element
    getPhase(): OutletReport['phase']
  }

  /** A view that comes back would otherwise hear of new params that are just like its own. */
  function steady<T>(read: () => T): () => T {
    let last: T | undefined
    return () => (last = reuseIfEqual(last, read()))
  }
</script>

<script lang="ts">
  import { onMount, setContext, untrack, type Snippet } from 'svelte'
  import { reuseIfEqual, VIEW_CONTEXT } from '../router/renderer.js'
  import { afterHotUpdate } from './afterHotUpdate.js'
  import { matchOf } from './content.js'
  import { SHOWING_CONTEXT, type Snippets, type ViewContext } from './context.js'
  import type { Frame } from './frames.js'

  interface Props extends ViewContext {
    frame: Frame
    snippets: Snippets
    /** What to show if no route fills the outlet. */
    unfilled: Snippet | undefined
    isAsync: boolean
    register: (mounted: Mounted) => () => void
  }

  const context: Props = $props()
  const { router, frame, snippets, unfilled, isAsync, register } = $derived(context)
  const { content, snapshot, isHidden } = $derived(frame)
  const match = $derived(matchOf(content))

  const { view } = untrack(() => {
    for (const [key, value] of match?.context ?? []) setContext(key, value)
    setContext(VIEW_CONTEXT, context)
    setContext(SHOWING_CONTEXT, (start: () => void) => {
      $effect(() => (isHidden ? undefined : untrack(start)))
    })
    return frame
  })

  // Each is derived apart, so that a view hears only of the props that have changed.
  const View = $derived(content.component)
  const Placeholder = $derived(
    content.kind === 'covered' && !isHidden ? content.placeholder : undefined,
  )
  const isCovered = $derived(content.kind === 'covered')
  const params = $derived.by(steady(() => snapshot.location.params))
  const urlQuery = $derived.by(steady(() => snapshot.location.urlQuery))
  const routeProps = $derived((match?.record.route ?? snapshot.location).props)
  const data = $derived(match?.data)
  const query = $derived(match ? match.query.value : snapshot.location.query)
  const failure = $derived(!match && snapshot.status === 'failed' ? snapshot : undefined)
  const extras = $derived({
    ...(query !== undefined && { query }),
    ...(failure && { error: failure.error }),
  })

  let element: HTMLElement
  let reveal: (() => void) | undefined
  $effect.pre(() => {
    if (isHidden || !reveal) return
    untrack(reveal)
    reveal = undefined
  })

  const location = $derived(snapshot.location)
  $effect.pre(() => {
    const { snapshots, beforeEffects } = untrack(() => frame.router)
    // A layout that stays cannot tell when the child that it has had is gone.
    const isInnermost = view.depth >= location.matched.length - 1
    untrack(() => {
      const isCurrent = !frame.name && location === snapshots.current.location
      if (isCurrent && (isInnermost || !element)) beforeEffects()
    })
  })

  /** Svelte unbinds these once their outros have ended. */
  let placeholderElement = $state<Element>()
  let pendingElement = $state<Element>()
  const getPhase = () => {
    if (pendingElement) return 'awaiting'
    return placeholderElement && !isCovered ? 'swapping' : 'settled'
  }
  $effect(() => (isHidden ? undefined : untrack(() => register({ view, element, getPhase }))))
  $effect(() => {
    if (isHidden) reveal = untrack(() => view.keeper?.hide(view, element))
  })
  onMount(() => () => {
    view.isDestroyed = true
    view.keeper?.lose(view)
  })

  function onerror(error: unknown): void {
    const { snapshots, reportCrash } = frame.router
    view.crashedAt = snapshot.location
    view.keeper?.lose(view)
    // A view on its way out may trip over the new `$router.location`, and nobody is the worse.
    if (snapshot.location === snapshots.current.location) reportCrash(error, true)
  }

  const onPlaceholderError = (error: unknown) => frame.router.reportCrash(error, false)
  const retry = () => void router.revalidate()
  // Hot reloading replaces only the components that are mounted, and one that has thrown is not.
  onMount(() => afterHotUpdate(() => view.hasThrown && view.status === 'shown' && retry()))
  const asError = (thrown: unknown) =>
    typeof thrown === 'object' && thrown ? (thrown as Error) : new Error(String(thrown ?? ''))
</script>

{#snippet component()}
  <View {...extras} {router} {params} {urlQuery} props={routeProps} {data} />
{/snippet}

{#snippet plainLoading()}
  <p role="status">Loading…</p>
{/snippet}

{#snippet plainNotFound()}
  <h1>Page not found</h1>
{/snippet}

{#snippet plainError(error: Error & { code?: string })}
  <p role="alert">
    {error.code === 'denied'
      ? 'You do not have access to this page.'
      : error.message || 'Something went wrong.'}
  </p>
{/snippet}

<!-- A default in place of `?`, which older versions of Svelte leave in the compiled code. -->
{#snippet failed(thrown: unknown = undefined)}
  {@render (snippets.error ?? plainError)(asError(thrown ?? failure?.error), retry)}
{/snippet}

{#snippet body()}
  {@render (View
    ? component
    : {
        loading: snippets.loading ?? plainLoading,
        notFound: snippets.fallback ?? plainNotFound,
        error: failed,
        unfilled,
      }[content.kind as string])?.()}
{/snippet}

{#snippet pending()}
  {@const Loading = match?.record.lazy?.loading}
  <div bind:this={pendingElement} style:display="contents">
    {#if frame.name === undefined}
      {#if Loading}
        <Loading {router} {params} {urlQuery} props={routeProps} />
      {:else}
        {@render (snippets.loading ?? plainLoading)()}
      {/if}
    {/if}
  </div>
{/snippet}

<!-- There are two, since a server shows only the `pending` snippet of a boundary that has one. -->
{#snippet boundary()}
  <svelte:boundary {onerror} {failed}>{@render body()}</svelte:boundary>
{/snippet}

{#snippet asyncBoundary()}
  <svelte:boundary {onerror} {failed} {pending}>{@render body()}</svelte:boundary>
{/snippet}

<div bind:this={element} style:display={isCovered || placeholderElement ? 'none' : 'contents'}>
  {@render (isAsync ? asyncBoundary : boundary)()}
</div>
{#if Placeholder}
  <div bind:this={placeholderElement} style:display="contents">
    <svelte:boundary onerror={onPlaceholderError} {failed}>
      <Placeholder {router} {params} {urlQuery} props={routeProps} />
    </svelte:boundary>
  </div>
{/if}
