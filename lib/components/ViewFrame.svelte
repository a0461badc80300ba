<!--
  @component One life of a view. Nothing between the `Viewport`'s block and the view may be an
  `if`, `key` or `each` block, since Svelte would then skip the view's own outro.
-->
<script lang="ts">
  import { onMount, setContext, untrack, type Snippet } from 'svelte'
  import { VIEW_CONTEXT } from '../router/depthOfCaller.js'
  import { stages } from '../router/Stage.js'
  import type { ViewContext } from './context.js'
  import type { Mount } from './frames.js'

  interface Props extends ViewContext {
    empty: Snippet | undefined
    register: (mount: Mount, element: HTMLElement) => () => void
  }

  const context: Props = $props()
  const { router, frame, notices, empty, register } = $derived(context)

  untrack(() => {
    for (const [key, value] of frame.level?.context ?? []) setContext(key, value)
    setContext(VIEW_CONTEXT, context)
  })

  // Each is derived apart, so that a view hears only of the props that have changed.
  const View = $derived(frame.view)
  const Cover = $derived(frame.cover)
  const params = $derived(frame.scene.location.params)
  const urlQuery = $derived(frame.scene.location.urlQuery)
  const routeProps = $derived((frame.level?.record.route ?? frame.scene.location).props)
  const data = $derived(frame.level?.data)
  const failure = $derived(!frame.level && frame.scene.status === 'failed')
  const extras = $derived(failure ? { error: frame.scene.error } : undefined)

  /** Svelte unbinds it once the cover's outros have ended. */
  let coverElement = $state<Element>()
  let element: HTMLElement
  onMount(() => register(frame.mount, element))

  function onerror(error: unknown): void {
    frame.mount.crashedAt = frame.scene.location
    const stage = stages.get(router)!
    // A view on its way out may trip over the new `$router.location`, and nobody is the worse.
    if (frame.scene.location !== stage.state.location) return
    // It will never let go, and its cover would hide the error.
    queueMicrotask(() => stage.releaseAll())
    report(error)
  }

  function report(error: unknown): void {
    const stage = stages.get(router)!
    // Svelte is drawing, and listeners may want to write state.
    queueMicrotask(() => {
      stage.update({ error })
      stage.report(error)
    })
  }

  const retry = () => void router.revalidate()
  const asError = (thrown: unknown) =>
    typeof thrown === 'object' && thrown ? (thrown as Error) : new Error(String(thrown ?? ''))
</script>

{#snippet view()}
  <View {router} {params} {urlQuery} props={routeProps} {data} {...extras} />
{/snippet}

{#snippet loading()}
  <p role="status">Loading…</p>
{/snippet}

{#snippet fallback()}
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
  {@render (notices.error ?? plainError)(asError(thrown ?? frame.scene.error), retry)}
{/snippet}

<div bind:this={element} style:display={Cover || coverElement ? 'none' : 'contents'}>
  <svelte:boundary {onerror} {failed}>
    {@render (frame.notice
      ? {
          loading: notices.loading ?? loading,
          fallback: notices.fallback ?? fallback,
          error: failed,
          empty,
        }[frame.notice]
      : view)?.()}
  </svelte:boundary>
</div>
{#if Cover}
  <div bind:this={coverElement} style:display="contents">
    <svelte:boundary onerror={report} {failed}>
      <Cover {router} {params} {urlQuery} props={routeProps} />
    </svelte:boundary>
  </div>
{/if}
