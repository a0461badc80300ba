import { getContext } from 'svelte'

/** The key of the context that a `Viewport` gives to all that is inside a view. */
export const VIEW_CONTEXT = {}

/** The level of the view whose script or effect is running, if that is one of this router's. */
export function depthOfCaller(router: object): number | undefined {
  try {
    const around = getContext<{ router: object; frame: { depth: number } } | undefined>(
      VIEW_CONTEXT,
    )
    return around?.router === router ? around.frame.depth : undefined
  } catch {
    // Svelte throws where no component is running, and has no way to ask first.
    return undefined
  }
}
