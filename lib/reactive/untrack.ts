import { untrack as untrackRunes } from 'svelte'
import { evaluation } from './Evaluation.js'

/** Runs `fn` with its reads hidden from both `Computed` and Svelte's runes. */
export function untrack<T>(fn: () => T): T {
  const outer = evaluation.reader
  evaluation.reader = undefined
  try {
    return untrackRunes(fn)
  } finally {
    evaluation.reader = outer
  }
}
