import { once } from 'node:events'
import jsonServer from 'json-server'
import { failure, issuesOf, MEMBERSHIP, outcomeOf, setUp, titlesOf } from './support.js'

let http, origin, database
/** Sees the next request in place of json-server, if it is set. */
let intercept

beforeEach(async () => {
  const router = jsonServer.router({ issues: issuesOf(...'bdfhj') })
  database = () => router.db.getState().issues
  const app = jsonServer.create().use((request, response, next) => {
    const handle = intercept ?? (() => next())
    intercept = undefined
    handle(request, response)
  })
  http = app.use(router).listen(0, '127.0.0.1')
  await once(http, 'listening')
  origin = `http://127.0.0.1:${http.address().port}`
})

afterEach(() => {
  http.closeAllConnections()
  http.close()
})

async function send(method, path, { body, signal } = {}) {
  const headers = { 'content-type': 'application/json' }
  const response = await fetch(origin + path, {
    method,
    headers,
    signal,
    body: JSON.stringify(body),
  })
  if (response.ok) return response
  throw Object.assign(new Error(`${response.status} ${response.statusText}`), { response })
}

const json = (response) => response.json()

const api = {
  async list({ size = 99, ...where } = {}, { signal, cursor = 1 }) {
    const query = new URLSearchParams({ ...where, _sort: 'title', _page: cursor, _limit: size })
    const response = await send('GET', `/issues?${query}`, { signal })
    const total = Number(response.headers.get('x-total-count'))
    return { rows: await response.json(), total, next: cursor * size < total && cursor + 1 }
  },
  read: (id, { signal }) =>
    send('GET', `/issues/${id}`, { signal }).then(json, (error) => {
      if (error.response?.status !== 404) throw error
    }),
  create: (body) => send('POST', '/issues', { body }).then(json),
  update: (id, body) => send('PATCH', `/issues/${id}`, { body }).then(json),
  remove: (id) => fetch(`${origin}/issues/${id}`, { method: 'DELETE' }),
}

/** Observes the list from here on, and waits until it has no request out. */
const atRest = (list) =>
  new Promise((resolve) => list.subscribe(({ isFetching }) => isFetching || resolve()))

test('lists page, and rows are read or missing', async () => {
  const { remote } = setUp({ api })
  expect((await remote.row('5').ensure()).current.row.title).toBe('j')
  expect((await remote.row('9').ensure()).current.status).toBe('missing')
  const list = await remote.list({ size: 2 }).ensure()
  while (list.current.hasMore) await list.more()
  expect([list.current.rows, list.current.total]).toEqual([database(), 5])
})

test('a burst of writes leaves the lists as they showed at once, and as the server has them', async () => {
  const { remote, store } = setUp({ api, ...MEMBERSHIP })
  const lists = ['open', 'closed'].map((state) => remote.list({ state }))
  await Promise.all(lists.map(atRest))
  const writes = [remote.create({ title: 'c', state: 'open' }), remote.remove(1)]
  const draft = store.current.at(-1)
  writes.push(remote.update(draft.id, { state: 'closed' }))
  for (const title of ['e1', 'e2', 'e']) writes.push(remote.update(2, { title }))
  expect(lists.map(titlesOf)).toEqual(['efhj', 'c'])
  await Promise.all(writes)
  await Promise.all(lists.map(atRest))
  expect(lists.map(titlesOf)).toEqual(['efhj', 'c'])
  expect(store.current).toEqual(database())
})

test('an id that the server gives out twice belongs to the second row alone', async () => {
  const { remote, store } = setUp({ api })
  const first = await remote.create({ title: 'first' })
  const key = remote.keyOf(first)
  await remote.remove(key)
  const second = await remote.create({ title: 'second' })
  expect(second.id).toBe(first.id)
  expect(remote.keyOf(second)).not.toBe(key)
  await expect(remote.remove(key)).rejects.toEqual(failure('invalid-id'))
  expect(store.current).toEqual([second])
})

test.each([
  ['a 404', (_, response) => response.sendStatus(404), '404'],
  ['a 500', (_, response) => response.sendStatus(500), '500'],
  ['a dropped connection', (request) => request.socket.destroy(), 'fetch failed'],
])('%s fails a read or a write, and leaves the rows', async (_, handle, text) => {
  const { remote } = setUp({ api })
  const list = await remote.list().ensure()
  for (const call of [
    list.refresh,
    () => remote.update(1, { title: 'a' }),
    () => remote.remove(1),
  ]) {
    intercept = handle
    await expect(call()).rejects.toEqual(failure('request-failed', text))
    expect(list.current.rows).toEqual(database())
  }
})

test('a request that nobody wants is closed', async () => {
  const controller = new AbortController()
  const closed = new Promise((resolve) => {
    intercept = (_, response) => {
      response.on('close', () => resolve(response.writableEnded))
      controller.abort('left')
    }
  })
  expect(await outcomeOf(setUp({ api }).remote.list().ensure(controller.signal))).toBe('left')
  expect(await closed).toBe(false)
})
