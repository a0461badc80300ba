import * as v from 'valibot'
import { readCity } from './cities.js'
import { found, HttpError, valid, wholeNumber } from './http.js'

const PAGE_SIZE = 10

const text = v.pipe(v.string(), v.trim(), v.nonEmpty('A note needs some text.'), v.maxLength(500))

const Filter = v.object({ cityId: wholeNumber, cursor: v.optional(wholeNumber) })
const NewNote = v.object({ cityId: v.pipe(v.number(), v.safeInteger()), text })
const Changes = v.object({ text })

/** Newest first. The cursor is the last id of a page, so a new note shifts no later page. */
export function listNotes({ database, query }) {
  const filter = valid(Filter, query)
  const notes = database.all(
    `SELECT * FROM notes WHERE cityId = :cityId AND (:cursor IS NULL OR id < :cursor)
      ORDER BY id DESC LIMIT :limit`,
    { ...filter, limit: PAGE_SIZE + 1 },
  )
  const rows = notes.slice(0, PAGE_SIZE)
  const { total } = database.get(
    'SELECT count(*) AS total FROM notes WHERE cityId = :cityId',
    filter,
  )
  return { rows, total, next: notes.length > PAGE_SIZE ? rows.at(-1).id : undefined }
}

export function createNote({ database, user, body }) {
  const note = valid(NewNote, body)
  readCity({ database, user, id: note.cityId })
  const insert = 'INSERT INTO notes VALUES (NULL, :cityId, :user, :text, :now) RETURNING *'
  return database.get(insert, { ...note, user, now: Date.now() })
}

export function updateNote({ database, user, id, body }) {
  checkAuthor(database, user, id)
  const update = 'UPDATE notes SET text = :text WHERE id = :id RETURNING *'
  return database.get(update, { ...valid(Changes, body), id })
}

export function removeNote({ database, user, id }) {
  checkAuthor(database, user, id)
  database.get('DELETE FROM notes WHERE id = :id', { id })
}

function checkAuthor(database, user, id) {
  const { author } = found(database.get('SELECT author FROM notes WHERE id = :id', { id }), 'note')
  if (author !== user) throw new HttpError(403, 'Only its author can change a note.')
}
