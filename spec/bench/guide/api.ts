// What the apps have in common: the guide's REST API, and their settings.
export const STALE_TIME_MS = 30_000
export const DEBOUNCE_MS = fixture.debounce

async function request(path, init) {
  const headers = { Authorization: `Bearer ${fixture.token}` }
  const response = await fetch(`/api${path}`, { ...init, headers })
  if (!response.ok) throw new Error(`The server answered ${response.status}`)
  return response.json()
}

export const api = {
  list: (filter, { signal }) => request(`/cities?${new URLSearchParams(filter)}`, { signal }),
  read: (id, { signal }) => request(`/cities/${id}`, { signal }),
  update: (id, changes) =>
    request(`/cities/${id}`, { method: 'PATCH', body: JSON.stringify(changes) }),
}

/** Reykjavík, which is in none of the lists that the journey loads. */
export const FEATURED_ID = 3413829
