import * as v from 'valibot'
import { toSearchKey } from '../../shared/searchKey.js'
import { flag, found, valid, wholeNumber } from './http.js'

const PAGE_SIZE = 25

/** A column cannot be a bound parameter, so a request only picks one of these. */
const ORDERS = {
  name: 'searchKey, id',
  '-name': 'searchKey DESC, id DESC',
  population: 'population, id',
  '-population': 'population DESC, id DESC',
}

/** Each applies when the filter has its key. */
const CONDITIONS = {
  q: 'instr(searchKey, :q)',
  country: 'country = :country',
  capitals: 'isCapital',
  favourites: 'id IN (SELECT cityId FROM favourites WHERE user = :user)',
}

const Filter = v.object({
  q: v.pipe(v.optional(v.string(), ''), v.transform(toSearchKey)),
  country: v.optional(v.string()),
  capitals: flag,
  favourites: flag,
  near: v.optional(wholeNumber),
  sort: v.optional(v.picklist(Object.keys(ORDERS)), '-population'),
  page: v.optional(wholeNumber, '1'),
})

const Changes = v.object({ isFavourite: v.boolean() })

const SELECT = `
  SELECT id, name, country, isCapital, population, latitude, longitude,
    ${CONDITIONS.favourites} AS isFavourite
  FROM cities`

const toCity = (row) => ({ ...row, isCapital: !!row.isCapital, isFavourite: !!row.isFavourite })

export function readCity({ database, user, id }) {
  return toCity(found(database.get(`${SELECT} WHERE id = :id`, { user, id }), 'city'))
}

export function listCities({ database, user, query }) {
  const filter = valid(Filter, query)
  if (filter.near) return listNearby({ database, user, id: filter.near })

  const keys = Object.keys(CONDITIONS).filter((key) => filter[key])
  const where = keys.map((key) => CONDITIONS[key]).join(' AND ') || 'TRUE'
  const values = { ...filter, user, limit: PAGE_SIZE, offset: (filter.page - 1) * PAGE_SIZE }
  const { total } = database.get(`SELECT count(*) AS total FROM cities WHERE ${where}`, values)
  if (values.offset >= total) return { rows: [], total }

  const page = `${SELECT} WHERE ${where} ORDER BY ${ORDERS[filter.sort]} LIMIT :limit OFFSET :offset`
  return { rows: database.all(page, values).map(toCity), total }
}

/** The five nearest cities that have 100,000 people or more. */
function listNearby({ database, user, id }) {
  const { latitude, longitude } = readCity({ database, user, id })
  const nearest = `${SELECT} WHERE population >= 100000 AND id != :id
    ORDER BY sin(radians(latitude)) * sin(radians(:latitude))
      + cos(radians(latitude)) * cos(radians(:latitude)) * cos(radians(longitude - :longitude)) DESC
    LIMIT 5`
  const rows = database.all(nearest, { user, id, latitude, longitude }).map(toCity)
  return { rows, total: rows.length }
}

export function updateCity({ database, user, id, body }) {
  const city = readCity({ database, user, id })
  const { isFavourite } = valid(Changes, body)
  const change = isFavourite
    ? 'INSERT OR IGNORE INTO favourites VALUES (:user, :id)'
    : 'DELETE FROM favourites WHERE user = :user AND cityId = :id'
  database.get(change, { user, id })
  return { ...city, isFavourite }
}
