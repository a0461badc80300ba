import type { HTMLAnchorAttributes } from 'svelte/elements'
import type { TargetFields } from '../router/types/inference.js'
import type { TargetExtras } from '../router/types/locations.js'
import type { RoutesOf, StickyOf } from '../router/types/register.js'

interface LinkOptions<App, Name>
  extends Omit<TargetExtras, 'urlQuery'>, Omit<HTMLAnchorAttributes, 'href'> {
  /** The name of the route. */
  to: Name
  /** Inside a `Viewport`, it comes from context. */
  router?: App
  /** Rewrites the current history entry rather than adding one. */
  replace?: boolean
  /** Leaves the scroll position as it is. */
  keepScroll?: boolean
  /** Leaves the focus where it is. */
  keepFocus?: boolean
  /** Shows the route in the `ModalViewport`, over the page that the user is on. */
  modal?: boolean
  /** Whether the link is active only on its own path, and not below it. */
  exact?: boolean
  /** The class of an active link. The default is `active`. */
  activeClass?: string
  /** Fetches the route's code when the link is pointed at or focused, or when it comes into view. */
  preload?: 'intent' | 'visible'
  /** Also runs the route's guards and loads, unless the pointer is only passing over the link. */
  preloadData?: boolean
}

export type RouteLinkProps<App, Name> = LinkOptions<App, Name> &
  NoInfer<TargetFields<RoutesOf<App>, Name, StickyOf<App>>>
