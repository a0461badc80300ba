let epoch = 0

/** Counts writes to all signals. What was right at this count is still right. */
export const currentEpoch = (): number => epoch

/** Makes unobserved nodes check their sources again at the next read. */
export function advanceEpoch(): void {
  epoch++
}
