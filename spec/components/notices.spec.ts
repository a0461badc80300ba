import { render } from '@testing-library/svelte'
import { Store, Viewport } from 'svelte-switchyard'
import { click, createRouter, deferred, probe, settle, show, text } from './support.js'
import Failure from './views/Failure.svelte'
import Fragile from './views/Fragile.svelte'
import Probe from './views/Probe.svelte'
import ReadsRouter from './views/ReadsRouter.svelte'
import Spinner from './views/Spinner.svelte'
import WithSnippets from './views/WithSnippets.svelte'

const home = probe('/', 'home')
const fail = (reason) => () => Promise.reject(reason)

describe.each([
  [
    'by default',
    Viewport,
    ['Loading…', 'Page not found', 'You do not have access to this page.', 'Down'],
  ],
  ['with snippets', WithSnippets, ['wait', 'lost', 'oops denied', 'oops Down']],
])('%s, the page is never blank', (_, shell, [loading, lost, denied, down]) => {
  it('during the first navigation', async () => {
    const answer = deferred()
    await show({ home }, '/', { shell, beforePush: () => answer.promise })
    expect(text()).toBe(loading)
    answer.resolve(true)
    await settle()
    expect(text()).toBe('home')
  })

  it('on a miss', async () => {
    await show({ home }, '/nowhere', { shell })
    expect(text()).toBe(lost)
  })

  it('when the first load or a revalidation is refused', async () => {
    const isOpen = new Store(false)
    await show({ home }, '/', { shell, beforePush: () => isOpen.get(), revalidateOn: [isOpen] })
    expect(text()).toBe(denied)
    isOpen.set(true)
    await settle()
    expect(text()).toBe('home')
    isOpen.set(false)
    await settle()
    expect(text()).toBe(denied)
  })

  it.each([new Error('Down'), 'Down'])('when a load throws %p', async (reason) => {
    await show({ home: { ...home, load: fail(reason) } }, '/', { shell })
    expect(text()).toBe(down)
  })

  it('when a child fails inside its layout', async () => {
    const children = { child: probe('', 'child', { load: fail(new Error('Down')) }) }
    await show({ top: probe('/', 'top', { props: { outlets: [''] }, children }) }, '/', { shell })
    expect(text()).toBe(`top [${down}]`)
  })
})

it.each([undefined, { status: 500 }, new Error()])(
  'a load that throws %p still shows text',
  async (reason) => {
    await show({ home: { ...home, load: fail(reason) } })
    expect(text()).toBe('Something went wrong.')
  },
)

it("a lazy route's fallback gets the error and the params", async () => {
  const lazyComponent = { component: fail(new Error('Gone')), fallback: Failure }
  await show({ user: { path: '/:id', lazyComponent } }, '/ann', { shell: WithSnippets })
  expect(text()).toBe('failure ann Gone')
})

it('the error snippet can retry a failed import', async () => {
  let tries = 0
  const lazyComponent = async () => (++tries < 3 ? Promise.reject(new Error(`${tries}`)) : Probe)
  await show({ home: { path: '/', lazyComponent, props: home.props } }, '/', {
    shell: WithSnippets,
  })
  await click('button')
  expect(text()).toBe('oops 2')
  await click('button')
  expect(text()).toBe('home')
})

describe('a view that throws', () => {
  const fragile = { path: '/:id', component: Fragile }
  const message = 'Cannot draw <b>this</b>'

  it('shows the message as text, and is reported once', async () => {
    const { router, errors } = await show({ fragile }, '/bad')
    expect(text()).toBe(message)
    expect(errors).toEqual([new Error(message)])
    expect(router.current.error).toBe(errors[0])
  })

  it('on an update gets a fresh start at the next location', async () => {
    const { router, errors } = await show({ fragile }, '/good')
    await router.pushPath('/bad')
    expect(text()).toBe(message)
    await router.pushPath('/better')
    expect([text(), router.current.error, errors.length]).toEqual(['fragile better', null, 1])
  })

  it('leaves its layout up, and can be retried', async () => {
    const log = []
    let tries = 0
    const onInit = () => {
      if (!tries++) throw new Error('Once')
    }
    const children = { child: probe('', 'child', { props: { onInit } }) }
    const top = probe('/', 'top', { props: { log, outlets: [''] }, children })
    await show({ top }, '/', { shell: WithSnippets })
    expect(text()).toBe('top [oops Once]')
    await click('button')
    expect([text(), log]).toEqual(['top [child]', ['+top']])
  })
})

it('a snippet that is undefined leaves the default in place', async () => {
  const router = createRouter({ home }, '/nowhere')
  render(Viewport, { router, loading: undefined, fallback: undefined })
  expect(text()).toBe('Loading…')
  await settle()
  expect(text()).toBe('Page not found')
})

it('a loading view that throws over a held view is caught too', async () => {
  const lazyComponent = { component: async () => Probe, loading: Fragile }
  const props = { onInit: ({ router }) => queueMicrotask(() => router.hold()) }
  const { router, errors } = await show({ home, held: { path: '/:id', lazyComponent, props } })
  await router.preload('/bad')
  await router.pushPath('/bad')
  await settle()
  expect([text(), errors.length]).toEqual(['Cannot draw <b>this</b>', 1])
  await router.push('home')
  await settle()
  expect(text()).toBe('home')
})

it('a hidden view that trips over the new location is not reported', async () => {
  const lazyComponent = { component: async () => ReadsRouter, loading: Spinner }
  const load = async ({ params }) => (await settle(), { data: { name: params.id } })
  const { router, errors } = await show({ home, user: { path: '/:id', lazyComponent, load } })
  for (const name of ['ann', 'bob']) {
    await router.pushPath(`/${name}`)
    await settle()
    expect([text(), errors, router.current.error]).toEqual([name, [], null])
  }
})

it('a scrollingElement that throws is reported, and the view follows the URL', async () => {
  let isBroken = false
  const scrollingElement = () => {
    if (isBroken) throw new Error('No scroller')
  }
  const { router, errors } = await show({ home, a: probe('/a', 'a') }, '/', { scrollingElement })
  isBroken = true
  expect((await router.push('a')).status).toBe('done')
  expect([text(), errors[0].message]).toEqual(['a', 'No scroller'])
})
