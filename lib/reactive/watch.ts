import { attach, createLink, detach, hasChanged } from './links.js'
import { alertRunes, batch, checks, jobs } from './scheduler.js'
import type { Signal } from './Signal.js'
import { untrack } from './untrack.js'

/**
 * Subscribes to a node, as Svelte's store contract asks. If that throws, nothing is left linked.
 * A subscription with no `run` stands for all of the node's readers in runes.
 */
export function watch<T>(
  source: Signal<T>,
  run?: (value: T) => void,
  invalidate?: () => void,
): () => void {
  let active = true
  let checking = false
  /** Whether a change was found and is yet to be delivered. */
  let due = false

  const link = createLink(source, {
    mark() {
      if (!run) alertRunes(invalidate!)
      if (!checking) checks.push(check)
      checking = true
    },
  })

  function check() {
    checking = false
    if (active && hasChanged(link)) {
      due = true
      jobs.push(deliver)
      invalidate?.()
    }
  }

  function deliver() {
    const wasDue = active && due
    due = false
    // A later write may have undone the change, but whoever was invalidated still awaits a value.
    if (wasDue && (hasChanged(link) || invalidate)) emit()
  }

  function emit() {
    link.stamp = source.stamp
    run?.(source.unwrap())
  }

  function stop() {
    if (active) {
      active = false
      detach([link])
    }
  }

  try {
    batch(() =>
      untrack(() => {
        attach([link])
        source.refresh()
        emit()
      }),
    )
  } catch (error) {
    stop()
    throw error
  }
  return stop
}
