/** The value as a deep `$state` proxy. */
export function reactive(value) {
  const proxy = $state(value)
  return proxy
}
