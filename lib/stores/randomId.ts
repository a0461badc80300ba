/** A version 4 UUID. `crypto.randomUUID` is missing on plain http, but `getRandomValues` is not. */
export function randomId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(36))
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (kind, index: number) =>
    (kind === 'x' ? bytes[index]! % 16 : 8 + (bytes[index]! % 4)).toString(16),
  )
}
