import { setContext } from 'svelte'

/**
 * Whether the app is compiled with `experimental.async`. Call it in an effect: Svelte has no way
 * to ask, but documents that only this mode refuses to set a context there.
 */
export function isAsyncMode(): boolean {
  try {
    setContext(isAsyncMode, undefined)
    return false
  } catch {
    return true
  }
}
