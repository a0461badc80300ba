/** Shows an error of the app's own code that has no caller to be thrown to. */
export function reportUncaught(error: unknown): void {
  if (typeof reportError === 'function') reportError(error)
  else console.error(error)
}
