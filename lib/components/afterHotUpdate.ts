type Subscribe = (event: 'vite:afterUpdate', listener: () => void) => void

/** Calls `listener` each time that Vite's dev server has swapped in new code. Returns its remover. */
export function afterHotUpdate(listener: () => void): () => void {
  const hot = (import.meta as { hot?: { on?: Subscribe; off?: Subscribe } }).hot
  hot?.on?.('vite:afterUpdate', listener)
  return () => hot?.off?.('vite:afterUpdate', listener)
}
