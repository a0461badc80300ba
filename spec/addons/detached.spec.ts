import {
  ErrorRecovery,
  LocationStore,
  MemoryHistory,
  PageMeta,
  QueryStore,
} from 'svelte-switchyard'
import { createRouter, settle } from '../components/support.js'

async function start(routes = {}) {
  const router = createRouter({ home: { path: '/' }, ...routes })
  await router.ready
  return router
}

it("a QueryStore's methods work detached, and go through an override", async () => {
  class Marked extends QueryStore {
    patch(values, options) {
      return super.patch({ ...values, mark: 'x' }, options)
    }
  }
  const router = await start()
  const { get, set, update, patch } = new Marked(router)
  set({ a: '1' })
  update((values) => ({ ...values, b: '2' }))
  await patch({ c: '3' })
  const expected = { a: '1', b: '2', c: '3', mark: 'x' }
  expect([{ ...get() }, { ...router.current.location.urlQuery }]).toEqual([expected, expected])
})

it("a LocationStore's writes work detached", () => {
  const history = new MemoryHistory()
  const store = new LocationStore(history)
  const { goto, pushState, replaceState, assign, reload, reset } = store
  goto('/a')
  pushState(null, '', '/b')
  assign('/c')
  replaceState(null, '', '/d')
  reload()
  reset()
  expect([store.current.pathname, history.length]).toEqual(['/d', 4])
})

it("a PageMeta's writes work detached", async () => {
  const meta = new PageMeta(await start())
  const { setTitle, setBreadcrumb } = meta
  setTitle('Inbox')
  setBreadcrumb('home', 'Start')
  expect(meta.current).toEqual({ title: 'Inbox', breadcrumbs: [{ label: 'Start', path: '/' }] })
  meta.destroy()
})

it("an ErrorRecovery's clear works detached", async () => {
  const error = new Error('No data.')
  const router = await start({ broken: { path: '/broken', load: () => Promise.reject(error) } })
  const recovery = new ErrorRecovery(router, { onError() {} })
  await router.push('broken')
  await settle()
  expect(recovery.current).toBe(error)
  const { clear } = recovery
  clear()
  expect(recovery.current).toBe(null)
  recovery.destroy()
})
