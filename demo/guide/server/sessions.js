import { randomUUID } from 'node:crypto'
import * as v from 'valibot'
import { HttpError, valid } from './http.js'

const Credentials = v.object({
  name: v.pipe(v.string(), v.trim(), v.nonEmpty('Give a name.'), v.maxLength(30)),
})

/** A demo asks for no password: a name is an account. */
export function signIn({ database, body }) {
  const session = { name: valid(Credentials, body).name, token: randomUUID() }
  database.get('INSERT INTO sessions VALUES (:token, :name)', session)
  return session
}

export function signOut({ database, token }) {
  database.get('DELETE FROM sessions WHERE token = :token', { token })
}

export function userOf(database, token) {
  const session = database.get('SELECT user FROM sessions WHERE token = :token', { token })
  if (!session) throw new HttpError(401, 'You are signed out.')
  return session.user
}
