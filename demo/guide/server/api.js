import { setTimeout as sleep } from 'node:timers/promises'
import { listCities, readCity, updateCity } from './cities.js'
import { Database } from './Database.js'
import { found, HttpError, readJson, sendJson } from './http.js'
import { createNote, listNotes, removeNote, updateNote } from './notes.js'
import { signIn, signOut, userOf } from './sessions.js'

const MAX_LATENCY_MS = 5000

const ENDPOINTS = new Map([
  ['POST /session', signIn],
  ['DELETE /session', signOut],
  ['GET /cities', listCities],
  ['GET /cities/:id', readCity],
  ['PATCH /cities/:id', updateCity],
  ['GET /notes', listNotes],
  ['POST /notes', createNote],
  ['PATCH /notes/:id', updateNote],
  ['DELETE /notes/:id', removeNote],
])

async function answer(database, request) {
  const { method, url, headers } = request
  if (headers['x-demo-refuse'] === 'true') throw new HttpError(503, 'The server refused.')

  const [, resource, id, search] = /^(\/\w+)(?:\/(\d+))?(\?.*)?$/.exec(url) ?? []
  const endpoint = found(ENDPOINTS.get(`${method} ${resource}${id ? '/:id' : ''}`), 'address')
  const token = headers.authorization?.replace('Bearer ', '')
  const user = endpoint === signIn ? undefined : userOf(database, token)
  const query = Object.fromEntries(new URLSearchParams(search))
  return endpoint({ database, token, user, id: Number(id), query, body: await readJson(request) })
}

/**
 * The guide's REST API, over a database of its own that is opened at the first request. A request's
 * `x-demo-latency` and `x-demo-refuse` headers make it slow and make it fail.
 */
export function createApi() {
  let opening
  return async (request, response) => {
    const latency = sleep(Math.min(Number(request.headers['x-demo-latency']) || 0, MAX_LATENCY_MS))
    try {
      const database = await (opening ??= Database.open())
      const body = await answer(database, request).finally(() => latency)
      sendJson(response, body ? 200 : 204, body)
    } catch (error) {
      if (!(error instanceof HttpError)) throw error
      sendJson(response, error.status, { message: error.message })
    }
  }
}
