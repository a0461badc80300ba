/** A version 4 UUID. `crypto.randomUUID` is missing on plain http, but `getRandomValues` is not. */
export function randomId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(36))
  return 'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'.replace(/x/g, (_, index: number) =>
    (bytes[index]! % 16).toString(16),
  )
}
