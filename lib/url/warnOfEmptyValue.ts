let hasWarned = false

/** A `URLSearchParams` holds `q` and `q=` alike, so only the caller can say which one is meant. */
export function warnOfEmptyValue(params: URLSearchParams): void {
  if (hasWarned) return
  const [key] = [...params].find(([, value]) => value === '') ?? []
  if (key === undefined) return
  hasWarned = true
  console.warn(
    `[svelte-switchyard] parseQuery reads "${key}" as true, since a URLSearchParams cannot tell a flag from an empty value. ` +
      'Pass the text or the URL instead, or say which you mean with { flags: true } or { flags: false }.',
  )
}
