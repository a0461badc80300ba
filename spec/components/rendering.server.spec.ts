import { render } from 'svelte/server'
import { MemoryHistory, Router, Viewport } from 'svelte-switchyard'
import Legacy from './views/Legacy.svelte'
import Links from './views/Links.svelte'
import Probe from './views/Probe.svelte'
import Spinner from './views/Spinner.svelte'

const pause = (time) => new Promise((resolve) => setTimeout(resolve, time))
const probe = (path, label, options = {}) => ({
  path,
  component: Probe,
  props: { label },
  ...options,
})

const routes = {
  home: probe('/', 'home'),
  old: { path: '/old/:id', redirect: '/users/:id' },
  legacy: { path: '/legacy/:id', component: Legacy, children: { child: probe('x', 'child') } },
  secret: probe('/secret', 'secret', { guard: () => false }),
  broken: probe('/broken', 'broken', { load: () => Promise.reject(new Error('Down')) }),
  user: probe('/users/:id', 'user', {
    props: { label: 'user', outlets: ['', 'side'] },
    components: { side: Spinner },
    async load({ services }) {
      await pause(services.delay)
      return { data: services.visitor, context: { theme: services.theme } }
    },
    children: {
      album: {
        path: 'albums/:album',
        lazyComponent: { component: () => import('./views/Probe.svelte'), loading: Spinner },
        load: ({ params }) => ({ data: `photos-${params.album}` }),
        props: { label: 'album' },
      },
    },
  }),
}

/** Answers one request, as the manual's server does. */
async function respond(url, options = {}, shell = Viewport) {
  const history = new MemoryHistory(url)
  const requested = history.url
  const router = new Router({ routes, history, services: { visitor: 'ann' }, ...options })
  let isMiss = false
  router.on('notFound', () => (isMiss = true))
  router.on('error', () => {})
  const { status } = await router.ready
  const { body } = render(shell, { props: { router } })
  router.destroy()

  const text = body
    .replace(/<[^>]*>/g, '')
    .replace(/\s+/g, ' ')
    .replaceAll(' ]', ']')
    .trim()
  const redirect = history.url === requested ? undefined : history.url
  return { status, body, text, redirect, isMiss }
}

it('renders nested, lazy and loaded routes, with their outlets and contexts', async () => {
  const services = { visitor: 'ann', theme: 'dark' }
  expect(await respond('/users/7/albums/2', { services })).toMatchObject({
    status: 'done',
    text: 'user 7 2 ann dark [album 7 2 photos-2 dark][spinner]',
    redirect: undefined,
    isMiss: false,
  })
})

it('renders legacy-mode views, and links with their base path and active state', async () => {
  const { body, text } = await respond('/app/legacy/ann/x', { basePath: '/app' })
  expect(text).toBe('ANN at /legacy/ann/x named plain child ann')
  const [link] = body.match(/<a [^>]*data-route-link[^>]*>/)
  for (const part of ['href="/app/legacy/ann/x"', 'aria-current="page"', 'class="active"']) {
    expect(link).toContain(part)
  }
  expect(link).not.toMatch(/onclick|router=/)
})

it('renders links outside a Viewport', async () => {
  const { body } = await respond('/', { routes: { a: probe('/a', 'a') } }, Links)
  expect(body).toMatch(/<a [^>]*id="named"[^>]*href="\/a"/)
})

it('writes text from the URL as text', async () => {
  const { body } = await respond('/users/%3Cscript%3E')
  expect(body).toContain('&lt;script>')
  expect(body).not.toContain('<script')
})

it.each([
  ['the table', '/old/7?q=1', {}, '/users/7?q=1'],
  ['the table, under a base path', '/app/old/7', { basePath: '/app' }, '/app/users/7'],
  ['a hook', '/secret', { beforePush: () => '/' }, '/'],
])('tells of a redirect by %s', async (_, url, options, redirect) => {
  expect(await respond(url, options)).toMatchObject({ status: 'done', redirect })
})

it.each(['/users/7/', '//users//7', '/users/é ü?q=a b', '/users/100%', '/users/7?'])(
  'does not take the spelling of %s for a redirect',
  async (url) => {
    expect(await respond(url)).toMatchObject({ redirect: undefined, isMiss: false })
  },
)

it.each([
  ['no fallback', {}, 'Page not found'],
  ['a fallback', { fallback: { name: 'home' } }, 'home'],
  ['a catch-all', { routes: { rest: probe('*', 'rest') } }, 'rest nowhere'],
])('tells of a miss with %s', async (_, options, text) => {
  expect(await respond('/nowhere', options)).toMatchObject({ isMiss: true, text })
})

it.each([
  ['/secret', 'cancelled', 'You do not have access to this page.'],
  ['/broken', 'failed', 'Down'],
  ['/' + 'x'.repeat(70_000), 'failed', expect.stringContaining('over the limit')],
])('tells of a refusal or a failure, and renders its notice (%#)', async (url, status, text) => {
  expect(await respond(url)).toMatchObject({ status, text })
})

it('two hundred renders at once share nothing', async () => {
  const ids = Array.from({ length: 200 }, (_, id) => id + 1)
  const pages = await Promise.all(
    ids.map((id) => {
      const services = { visitor: `visitor${id}`, theme: `theme${id}`, delay: (id * 37) % 23 }
      const beforePush = async () => (await pause((id * 11) % 7), id % 10 > 0)
      return respond(`/users/${id}/albums/a${id}`, { services, beforePush })
    }),
  )
  expect(pages.map(({ text }) => text)).toEqual(
    ids.map((id) =>
      id % 10
        ? `user ${id} a${id} visitor${id} theme${id} [album ${id} a${id} photos-a${id} theme${id}][spinner]`
        : 'You do not have access to this page.',
    ),
  )
})
