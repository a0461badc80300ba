/**
 * A running sum with no rounding error, so that taking an amount out leaves no trace of it. It is
 * held as floats that do not overlap, smallest first, as in Shewchuk's adaptive-precision addition.
 */
export class ExactSum {
  readonly #parts: number[] = []

  add(amount: number): void {
    const parts = this.#parts
    let kept = 0
    for (const part of parts) {
      const sum = amount + part
      const error = Number.isFinite(sum) ? roundingError(amount, part, sum) : 0
      if (error) parts[kept++] = error
      amount = sum
    }
    parts.length = kept
    parts.push(amount)
  }

  /** The float nearest to the sum, and so the same in whatever order the amounts came. */
  get value(): number {
    const parts = this.#parts
    let sum = 0
    for (let index = parts.length - 1; index >= 0; index--) {
      const next = sum + parts[index]!
      const error = roundingError(sum, parts[index]!, next)
      sum = next
      if (!error) continue
      // If it fell halfway between two floats, the parts below decide which one is nearer.
      const leansOn = Math.sign(parts[index - 1] ?? 0) === Math.sign(error)
      return leansOn && sum + 2 * error - sum === 2 * error ? sum + 2 * error : sum
    }
    return sum
  }
}

/** What was lost when `a + b` was rounded to `sum`. */
function roundingError(a: number, b: number, sum: number): number {
  return Math.abs(a) < Math.abs(b) ? a - (sum - b) : b - (sum - a)
}
