// Watching a run for runes costs more than most runs do. So a function's first run is watched, and
// the later ones, which may take another branch, are sampled.

/** After this many of a function's runs, only the 8th, 16th, 32nd and so on are watched. */
const EARLY_RUNS = 4

/** How many reruns may be watched for a mere warning before the next microtask, in all. */
const MAX_RERUNS_AT_ONCE = 32

let reruns = 0

const isPowerOfTwo = (count: number) => (count & (count - 1)) === 0

/** Whether to watch a function's run, counting from 1. */
export const isSampled = (run: number): boolean => run <= EARLY_RUNS || isPowerOfTwo(run)

/** Keeps a write that reaches thousands of nodes from making an effect for each. */
export function allowRerunWatch(): boolean {
  if (reruns === MAX_RERUNS_AT_ONCE) return false
  if (reruns++ === 0) void Promise.resolve().then(() => (reruns = 0))
  return true
}
