import { expect, test as base } from '../support/scenario.js'
import { Tab } from './Tab.js'

const test = base.extend({
  async open({ driver, serve }, use) {
    await use(async (url, config = {}) => {
      const head = config.closed ? `<script>name = '${config.closed}'</script>` : ''
      const tab = new Tab(driver, (await serve('awaiting', { config, head })).origin)
      await tab.open(url)
      return tab
    })
  },
})
test.use({ asyncSvelte: true })

const text = () => document.querySelector('main').innerText.replace(/\s+/g, ' ').trim()
const progress = () => ({ isLoading: router.current.isLoading, status: window.outcome })

/** Sets out for `url` with a gate closed, and notes each change of `isLoading`. */
function start(tab: Tab, url: string, gate = 'user') {
  return tab.run(
    ([url, gate]) => {
      gates.close(gate)
      Object.assign(window, { outcome: 'none', loading: [] })
      window.stopNoting?.()
      router.pushPath(url).then(({ status }) => (window.outcome = status))
      window.stopNoting = router.subscribe(({ isLoading }) => {
        if (loading.at(-1) !== isLoading) loading.push(isLoading)
      })
    },
    [url, gate],
  )
}

async function expectWaiting(tab: Tab, shown: string) {
  await tab.expect(text).toBe(shown)
  await tab.rest()
  expect(await tab.run(progress)).toEqual({ isLoading: true, status: 'none' })
}

async function finish(tab: Tab, gate = 'user') {
  await tab.run((gate) => gates.open(gate), gate)
  await tab.expect(progress).toEqual({ isLoading: false, status: 'done' })
  expect(await tab.run(() => loading)).toEqual([true, false])
}

for (const transition of ['sequential', 'overlap']) {
  test(`with ${transition}, the router loads until a view is in, and then scrolls, focuses and announces`, async ({
    open,
  }) => {
    const tab = await open('/', { transition })
    await tab.scrollTo(900)
    await start(tab, '/users/ann')
    await expectWaiting(tab, 'Loading…')
    await tab.expectAnnounced('')
    await finish(tab)
    await tab.expectScroll(0)
    await tab.expectFocus('User ann')
    await tab.expectAnnounced('Title of User ann')

    // A view that only gets new params stays as it is meanwhile.
    await tab.scrollTo(700)
    await start(tab, '/users/bob#anchor')
    await expectWaiting(tab, 'User ann Anchor')
    await tab.expectScroll(700)
    await finish(tab)
    await tab.expectScroll(1550)
    await tab.expectFocus('anchor')
    await tab.expectAnnounced('Title of User bob')

    await tab.push('/')
    await tab.run(() => gates.close('user'))
    await tab.go(-2)
    await tab.expect(text).toBe('Loading…')
    await tab.run(() => gates.open('user'))
    await tab.expectScroll(700)
  })
}

for (const mountsWhenReady of [false, true]) {
  test(`a first view is awaited in an app that mounts ${mountsWhenReady ? 'when ready' : 'at once'}`, async ({
    open,
  }) => {
    const tab = await open('/users/ann', { closed: 'user', mountsWhenReady })
    await tab.expect(text).toBe('Loading…')
    await tab.expect(() => document.querySelector('main').ariaBusy).toBe('true')
    await tab.run(() => ((window.name = ''), gates.open('user')))
    await tab.expectAt('/users/ann', 'User ann')
  })
}

test('a layout and its child are awaited, each in its own place', async ({ open }) => {
  const tab = await open('/')
  await start(tab, '/teams/red/ann')
  await expectWaiting(tab, 'Team red Loading…')
  await finish(tab)
  await tab.expectFocus('User ann')

  await start(tab, '/teams/blue/games', 'team')
  await expectWaiting(tab, 'Team red User ann Anchor')
  await finish(tab, 'team')
  expect(await tab.run(text)).toBe('Team blue Games Anchor')
})

test('a view that is awaited can be left, can fail, and can itself await the router', async ({
  open,
}) => {
  const tab = await open('/')
  await tab.run(() => router.preload('/lazy/ann'))
  await start(tab, '/lazy/ann')
  await expectWaiting(tab, 'Loading')
  await tab.push('/')
  await tab.expectAt('/', 'Home')
  await tab.expect(progress).toEqual({ isLoading: false, status: 'done' })
  await tab.run(() => gates.open('user'))

  await tab.push('/users/ann')
  await start(tab, '/users/bob')
  await tab.push('/')
  await tab.expectAt('/', 'Home')
  await tab.run(() => gates.open('user'))

  await start(tab, '/users/nobody')
  await finish(tab)
  expect(await tab.run(text)).toBe('No such user')

  await tab.open('/redirecting')
  await tab.expectAt('/redirecting?seen', 'Redirected')
})

test('a view transition ends on the view', async ({ open }) => {
  const tab = await open('/', { transition: 'view' })
  await tab.run(() => {
    const begin = document.startViewTransition.bind(document)
    const heading = () => document.querySelector('h1')?.textContent
    window.pictures = []
    document.startViewTransition = (update) => {
      const transition = begin(() => {
        pictures.push(heading())
        setTimeout(() => gates.open('user'), 100)
        return update()
      })
      transition.updateCallbackDone.then(() => pictures.push(heading()))
      return transition
    }
  })
  await start(tab, '/users/ann')
  await tab.expect(() => pictures).toEqual(['Home', 'User ann'])
  await tab.expectFocus('User ann')
  expect(await tab.run(() => loading)).toEqual([true, false])
})

test('a modal that awaits shows its loading state in the dialog, and then takes the focus', async ({
  open,
  driver,
}) => {
  const dialogText = () =>
    document.querySelector('dialog:modal')?.innerText.replace(/\s+/g, ' ').trim() ?? 'closed'
  const tab = await open('/', { hasDialog: true })
  await tab.scrollTo(500)
  await tab.run(() => {
    gates.close('user')
    window.outcome = 'none'
    router.pushPath('/users/1', { modal: true }).then(({ status }) => (window.outcome = status))
  })
  await tab.expect(dialogText).toBe('Loading…')
  await tab.expect(progress).toEqual({ isLoading: true, status: 'none' })

  await tab.run(() => gates.open('user'))
  await tab.expect(dialogText).toBe('User 1 Anchor')
  await tab.expect(progress).toEqual({ isLoading: false, status: 'done' })
  await tab.expectFocus('User 1')
  await tab.expect(() => document.querySelector('dialog').getAttribute('aria-label')).toBe('User 1')
  await tab.push('/users/2', { modal: true })
  await tab.expect(dialogText).toBe('User 2 Anchor')

  await driver.press('Escape')
  await tab.expect(dialogText).toBe('closed')
  await tab.expectAt('/', 'Home')
  await tab.expectScroll(500)
})
