import { untrack as untrackRunes } from 'svelte'
import type { Derived } from './Derived.js'

/** The computation that is running, and to which reads are credited. */
export let reader: Derived<unknown> | undefined

export function setReader(next: typeof reader): void {
  reader = next
}

/** Runs `fn` with its reads hidden from both `Computed` and Svelte's runes. */
export function untrack<T>(fn: () => T): T {
  const outer = reader
  reader = undefined
  try {
    return untrackRunes(fn)
  } finally {
    reader = outer
  }
}
