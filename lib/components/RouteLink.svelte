<!-- @component A real link to a route. Attributes that it does not know go to the `<a>`. -->
<script
  lang="ts"
  generics="App extends Router = RegisteredRouter, Name extends RouteName<RoutesOf<App>> = RouteName<RoutesOf<App>>"
>
  import { on } from 'svelte/events'
  import { afterHandlers } from '../dom/afterHandlers.js'
  import type { Router } from '../router/Router.js'
  import type { RouteName } from '../router/types/inference.js'
  import type { NamedTarget } from '../router/types/locations.js'
  import type { RegisteredRouter, RoutesOf } from '../router/types/register.js'
  import { routedLink } from './clicks.js'
  import { getViewContext, requireRouter } from './context.js'
  import type { RouteLinkProps } from './linkProps.js'
  import { watchForPreload } from './preloading.js'

  const {
    to,
    params,
    urlQuery,
    hash,
    state,
    replace,
    keepScroll,
    keepFocus,
    modal,
    exact,
    activeClass = 'active',
    preload,
    preloadData,
    router: given,
    class: className,
    onclick,
    children,
    ...attributes
  }: RouteLinkProps<App, Name> = $props()

  const around = getViewContext()
  const router = $derived(requireRouter(given ?? around?.router, 'This RouteLink'))
  const target = $derived({ name: to, params, urlQuery, hash } as NamedTarget)
  const href = $derived(router.href(target))
  const isActive = $derived(router.isActive(target, { exact }))

  function follow(event: MouseEvent, hasArrived: boolean): void {
    if (hasArrived) onclick?.(event as MouseEvent & { currentTarget: HTMLAnchorElement })
    if (routedLink(event) !== anchor) return
    event.preventDefault()
    void router.navigate(target, { replace, state, keepScroll, keepFocus, modal })
  }

  let anchor: HTMLAnchorElement
  // An `onclick` would miss a click whose propagation is stopped, which the browser still follows.
  const capture = (event: MouseEvent) =>
    afterHandlers(event, anchor, (hasArrived) => follow(event, hasArrived))
  $effect(() => on(anchor, 'click', capture, { capture: true }))
  $effect(() => {
    if (!preload && !preloadData) return undefined
    const wanted = target
    const code = () => void router.preload(wanted)
    const data = () => void router.preload({ ...wanted, state }, { data: true })
    return watchForPreload(anchor, preload, code, preloadData ? data : undefined)
  })
</script>

<a
  bind:this={anchor}
  aria-current={isActive ? 'page' : undefined}
  {...attributes}
  {href}
  class={isActive ? [className, activeClass] : className}
  data-route-link
>
  {@render children?.()}
</a>
