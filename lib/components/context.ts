import { getContext, type Snippet } from 'svelte'
import {
  internals,
  VIEW_CONTEXT,
  type CallerContext,
  type RouterInternals,
} from '../router/renderer.js'
import type { Router } from '../router/Router.js'
import { RouterError } from '../url/RouterError.js'
import type { Frame } from './frames.js'

/** What a `Viewport` shows when there is no view for the router's state. */
export interface Snippets {
  /** Shown until the first navigation has ended, and while a new view is awaited. */
  loading?: Snippet
  /** Shown for a refusal, a failed load, and a view that throws. `retry` revalidates. */
  error?: Snippet<[error: Error & { code?: string }, retry: () => void]>
  /** Shown when no route matches. In a nested `Viewport`, when no child does. */
  fallback?: Snippet
}

/** What a view's descendants know of the `Viewport` around them. */
export interface ViewContext extends CallerContext {
  readonly router: Router
  readonly frame?: Frame
  /** With no `Viewport` around, the frame that a layout would have had. */
  readonly layout?: Frame
  /** Directly inside a `ModalViewport`, the router as the dialog's outlets see it. */
  readonly layer?: RouterInternals
  readonly snippets?: Snippets
  /** Whether that `Viewport` or one around it runs view transitions. */
  readonly hasViewTransition?: boolean
}

/** The key of the context through which a view has an effect run for each time that it is shown. */
export const SHOWING_CONTEXT = {}

export const getViewContext = () => getContext<ViewContext | undefined>(VIEW_CONTEXT)

export function requireRouter(router: unknown, user: string): Router {
  if (internals.has(router as Router)) return router as Router
  throw new RouterError(
    'no-router',
    `${user} has no router. Pass it a Router, put it inside a Viewport or, in a test, render it with routerContext(router).`,
  )
}
