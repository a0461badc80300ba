import { fireEvent, render, screen } from '@testing-library/svelte'
import { MemoryHistory, Router, routerContext } from 'svelte-switchyard'
import { expect, test, vi } from 'vitest'
import User from './User.svelte'

test('the links of a view that is rendered alone use the router of its context', async () => {
  const router = new Router({
    routes: { home: { path: '/' }, user: { path: '/users/:uid', component: User } },
    history: new MemoryHistory('/users/ann'),
  })
  await router.ready
  const data = { id: 'ann', name: 'Ann', friend: 'bob' }
  render(User, { props: { data }, context: routerContext(router) })

  expect(screen.getByRole('heading').textContent).toBe('Ann')
  expect(screen.getByText('Profile').getAttribute('aria-current')).toBe('page')
  await fireEvent.click(screen.getByText('Friend'))
  await vi.waitFor(() => expect(router.current.location.path).toBe('/users/bob'))
  await fireEvent.click(screen.getByText('Home'))
  await vi.waitFor(() => expect(router.current.location.name).toBe('home'))
})
