import { jest } from '@jest/globals'
import { render } from 'svelte/server'
import { ErrorRecovery } from 'svelte-switchyard'
import { routerAt, View } from './support.js'
import { createApp } from './views/app.js'
import Shell from './views/Shell.svelte'

test('requests that are rendered side by side each have their own query and title', async () => {
  const apps = await Promise.all(['/?q=a&page=2', '/users/ann', '/named/bob'].map(createApp))
  const [search] = apps.map((props) => render(Shell, { props }).body)
  expect(search).toContain('<output>a 2 0</output>')
  expect(apps.map(({ meta }) => meta.current)).toEqual([
    { title: '', breadcrumbs: [] },
    { title: 'ANN', breadcrumbs: [] },
    { title: '', breadcrumbs: [{ label: 'Set at once', path: '/named/bob' }] },
  ])
})

test('with no window, an ErrorRecovery hears the router and reloads nothing', async () => {
  const error = new Error('Failed to fetch dynamically imported module')
  const routes = { home: { path: '/', component: View, load: () => Promise.reject(error) } }
  const { router } = routerAt('/', { routes })
  const onError = jest.fn()
  const recovery = new ErrorRecovery(router, { strategy: 'restart', onError })
  await router.ready
  expect([recovery.current, onError.mock.calls.length]).toEqual([error, 1])
})
