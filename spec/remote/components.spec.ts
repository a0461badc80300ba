import { cleanup, fireEvent, render, screen } from '@testing-library/svelte'
import { flushSync } from 'svelte'
import { MemoryHistory, Router, Viewport } from 'svelte-switchyard'
import { createState } from '../stores/fixtures/runes.svelte.js'
import Editor from './fixtures/Editor.svelte'
import Loaded from './fixtures/Loaded.svelte'
import Titles from './fixtures/Titles.svelte'
import { MEMBERSHIP, observe, setUp, titlesOf } from './support.js'

const settle = () => new Promise((resolve) => setTimeout(resolve))
const text = () => document.body.textContent.trim()

afterEach(cleanup)

describe.each(['store', 'derived', 'following', 'inline', 'inline function'])('as %s', (way) => {
  function show(options) {
    const context = setUp(options)
    context.server.isInstant = false
    return { ...context, ...render(Titles, { remote: context.remote, way }) }
  }

  test('a list loads, follows props and edits, and is aborted on unmount', async () => {
    const { remote, server, rerender, unmount } = show()
    expect(text()).toBe('loading')
    await rerender({ renders: 1 })
    await server.last('list').answer()
    expect([text(), server.log.length]).toEqual(['ready b', 1])

    await rerender({ size: 2 })
    await settle()
    expect(text()).toBe(way === 'following' ? 'loading b' : 'loading')
    await server.last('list').answer()
    remote.receive({ id: 2, title: 'x' })
    flushSync()
    expect(text()).toBe('ready bx')

    await rerender({ size: 3 })
    await settle()
    unmount()
    await settle()
    expect(server.log.map(({ signal }) => signal.aborted)).toEqual([false, false, true])
  })

  test('a list does not fetch in a loop when it fails, is stale at once, or is cleared', async () => {
    const { remote, server } = show({ staleTime: 0 })
    await server.last('list').refuse()
    await settle()
    expect(text()).toBe('error')
    remote.invalidate()
    await server.last('list').answer()
    await settle()
    expect(text()).toBe('ready b')
    remote.clear()
    await settle()
    expect([text(), server.log.length]).toEqual(['loading', 2])
  })
})

test('a created row keeps its element, and is not moved by typing in its form', async () => {
  const { remote, server } = setUp(MEMBERSHIP)
  render(Editor, { remote })
  await settle()
  server.isInstant = false
  const type = (value) => fireEvent.input(screen.getByLabelText('Title'), { target: { value } })
  await type('c')
  await fireEvent.click(screen.getByText('Add'))
  const item = screen.getByText('c')
  await type('next')
  expect(screen.getByRole('status').textContent).toBe('1')
  await server.last('create').answer()
  await server.last('list').answer()
  expect([...document.querySelectorAll('li')].map((li) => li.textContent)).toEqual([...'bcdf'])
  expect(screen.getByText('c')).toBe(item)
  expect(server.calls('read')).toEqual([])

  await fireEvent.click(screen.getByText('Refresh'))
  await server.last('list').refuse()
  expect(item.isConnected).toBe(true)
})

test("a route's load and its view share one request, and a superseded one is aborted", async () => {
  const { remote, server } = setUp()
  const load = async ({ params, signal }) => ({ data: await remote.row(params.id).ensure(signal) })
  const routes = { issue: { path: '/:id', component: Loaded, load } }
  const router = new Router({ routes, history: new MemoryHistory('/1') })
  render(Viewport, { router })
  await settle()
  expect([screen.getByRole('heading').textContent, server.log.length]).toEqual(['b', 1])

  server.isInstant = false
  for (const id of ['2', '9']) {
    router.push('issue', { id })
    await settle()
  }
  await server.last('read').answer()
  await settle()
  expect(screen.getByRole('heading').textContent).toBe('missing')
  expect(server.log.map(({ signal }) => signal.aborted)).toEqual([false, true, false])
  router.destroy()
})

test('a list follows a $state filter', async () => {
  const { remote, server } = setUp()
  const filter = createState({ size: 1 }).value
  const list = remote.list(filter)
  observe(list)
  await list.ensure()
  filter.size = 2
  await settle()
  expect(server.calls('list').map(([{ size }]) => size)).toEqual([1, 2])
  expect(titlesOf(list)).toBe('bd')
})
