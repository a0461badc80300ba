import { createSubscriber } from 'svelte/reactivity'

/** A subscriber starts only if it is called while runes are tracked, and it starts only once. */
let sensor: (() => void) | undefined

const useUp = () => void (sensor = undefined)

/** `$effect.tracking()`, for uncompiled code. A no costs next to nothing, and a yes costs an effect. */
export function isTracking(): boolean {
  sensor ??= createSubscriber(useUp)
  sensor()
  return sensor === undefined
}
