import { MemoryHistory, Router } from 'svelte-switchyard'

/** Routes named after their paths: `plain('a')` is `{ home: '/', a: '/a' }`. */
export const plain = (...names) => ({
  home: { path: '/' },
  ...Object.fromEntries(names.map((name) => [name, { path: `/${name}` }])),
})

/** A router on a memory history that has not started yet, and a log of what it reports. */
export function create({ url = '/', Class = Router, ...options }) {
  const history = new MemoryHistory(url)
  const router = new Class({ history, window: null, ...options })
  const errors = []
  router.on('error', (error) => errors.push(error))
  return { router, history, errors }
}

export async function start(options) {
  const created = create(options)
  return { ...created, first: await created.router.ready }
}

export function deferred() {
  const result = {}
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }))
  return result
}

/** Lets all that waits only on promises run to its end. */
export const settle = () => new Promise((resolve) => setTimeout(resolve))

export const nameOf = (router) => router.current.location.name

/** Matches a `RouterError` by its code and by words of its message. */
export const routerError = (code, words = '') =>
  expect.objectContaining({ name: 'RouterError', code, message: expect.stringMatching(words) })

/** Stands in for a component where nothing is drawn. */
export const view = () => () => {}
