import { jest } from '@jest/globals'
import { MemoryHistory, Router } from 'svelte-switchyard/core'

/** Stands in for a view that is never drawn. */
export const View = () => ({})

export const sleep = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms))

const plainRoutes = {
  home: { path: '/', component: View },
  list: { path: '/list', component: View },
  other: { path: '/other', component: View },
}

/** A router that has not started yet. */
export function routerAt(url, options = {}) {
  const history = new MemoryHistory(url)
  return { history, router: new Router({ routes: plainRoutes, history, window: null, ...options }) }
}

export async function open(url, options) {
  const app = routerAt(url, options)
  await app.router.ready
  return app
}

/** All that a store emits from now on, its present value first. */
export function record(store, pick = (value) => value) {
  const seen = []
  store.subscribe((value) => seen.push(pick(value)))
  return seen
}

export const silence = (method) => jest.spyOn(console, method).mockImplementation(() => {})

export const mistake = (code, words = '') =>
  expect.objectContaining({ name: 'RouterError', code, message: expect.stringMatching(words) })
