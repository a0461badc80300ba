import { jest } from '@jest/globals'
import { fireEvent, render, screen } from '@testing-library/svelte'
import { ErrorRecovery } from 'svelte-switchyard'
import { sleep } from './support.js'
import { createApp } from './views/app.js'
import Shell from './views/Shell.svelte'

let app

async function show(url) {
  app = { ...(await createApp(url)), onEffect: jest.fn() }
  render(Shell, { props: app })
  await sleep()
  return app
}

afterEach(() => {
  app.meta.destroy()
  app.router.destroy()
})

const textOf = (selector) => document.querySelector(selector).textContent

test('bindings and assignments write to a QueryStore, and follow it', async () => {
  const { router, history } = await show('/?utm=1')
  await fireEvent.input(screen.getByRole('searchbox'), { target: { value: 'a b' } })
  await fireEvent.click(screen.getByRole('checkbox'))
  await fireEvent.click(screen.getByText('Next'))
  await sleep()
  expect([history.url, textOf('output')]).toEqual(['/?utm=1&q=a+b&tags=new&page=2', 'a b 2 0'])
  await router.pushPath('/?q=c')
  expect([screen.getByRole('searchbox').value, screen.getByRole('checkbox').checked]).toEqual([
    'c',
    false,
  ])
})

test('an assignment that fails the schema does not stay in the value', async () => {
  await show('/')
  await fireEvent.click(screen.getByText('Previous'))
  expect(textOf('output').trim()).toBe('1 1')
  await fireEvent.click(screen.getByText('Next'))
  expect(textOf('output').trim()).toBe('2 0')
})

test('a view sets its title and breadcrumb in time for the announcement', async () => {
  const { router } = await show('/')
  await router.pushPath('/named/ann')
  await sleep(40)
  expect([textOf('nav'), textOf('h1'), textOf('[aria-live]')]).toEqual([
    'Set at once',
    'Hello ann',
    'Hello ann',
  ])
  await router.pushPath('/users/bob')
  await sleep(40)
  expect([textOf('nav'), textOf('[aria-live]')]).toEqual(['', 'BOB'])
})

test('an effect that writes to add-ons does not come to depend on them', async () => {
  const { router, history, meta, query, onEffect } = await show('/named/ann')
  meta.setTitle('Other')
  await query.patch({ seen: 'other' })
  await router.revalidate()
  expect([onEffect.mock.calls.length, history.url]).toEqual([1, '/named/ann?seen=other'])
})

test('has is reactive in markup', async () => {
  const { user } = await show('/')
  expect(screen.queryByText('Edit')).toBe(null)
  user.set(['edit'])
  expect(await screen.findByText('Edit')).toBeTruthy()
})

test('a view that throws is heard once, and left for the safe route', async () => {
  const { router, history } = await show('/')
  const onError = jest.fn()
  const recovery = new ErrorRecovery(router, {
    strategy: 'navigateSafe',
    safeRoute: '/users/ann',
    onError,
  })
  await router.push('crash')
  await sleep(20)
  recovery.destroy()
  expect(onError.mock.calls.map(([error]) => error.message)).toEqual(['Cannot draw'])
  expect([textOf('h1'), history.length]).toEqual(['ANN', 2])
})
