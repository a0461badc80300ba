import { writable } from 'svelte/store'

/**
 * Runs `task` now, as a subscriber of a `writable`. Svelte's stores share one queue, so those that
 * the task sets tell their subscribers only after it, which is what keeps a diamond of `derived`
 * stores whole. The task must not throw: that would stop the queue for good.
 */
export function inStoreQueue(task: () => void): void {
  let isDone = false
  const runOnce = () => {
    if (isDone) return
    isDone = true
    task()
  }
  const trigger = writable(false)
  trigger.subscribe((isSet) => isSet && runOnce())
  trigger.set(true)
  // The trigger has to wait if the queue is already running. Then this is inside it as it is.
  runOnce()
}
