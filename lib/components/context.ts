import { getContext, type Snippet } from 'svelte'
import { VIEW_CONTEXT } from '../router/depthOfCaller.js'
import type { Router } from '../router/Router.js'
import { stages } from '../router/Stage.js'
import { RouterError } from '../url/RouterError.js'
import type { Frame } from './frames.js'

/** What a `Viewport` shows when there is no view for the router's state. */
export interface Notices {
  /** Shown until the first navigation has ended. */
  loading?: Snippet
  /** Shown for a refusal, a failed load, and a view that throws. `retry` revalidates. */
  error?: Snippet<[error: Error & { code?: string }, retry: () => void]>
  /** Shown when no route matches. In a nested `Viewport`, when no child does. */
  fallback?: Snippet
}

/** What a view's descendants know of the `Viewport` around them. */
export interface ViewContext {
  readonly router: Router
  readonly frame: Frame
  readonly notices: Notices
  /** Whether that `Viewport` or one around it runs view transitions. */
  readonly hasViewTransition: boolean
}

export const getViewContext = () => getContext<ViewContext | undefined>(VIEW_CONTEXT)

export function requireRouter(router: unknown, user: string): Router {
  if (stages.has(router as Router)) return router as Router
  throw new RouterError(
    'no-router',
    `${user} has no router. Pass it a Router, or put it inside a Viewport.`,
  )
}
