import { expect, test as base } from '../support/scenario.js'
import { Tab } from './Tab.js'

const test = base.extend({
  async open({ driver, serve }, use) {
    await use(async (url, config = {}, fixture = 'kept') => {
      const app = await serve(fixture, { config })
      const tab = new Tab(driver, app.url(config.isHash ? '/#' : ''))
      await tab.open(url)
      return tab
    })
  },
})

const headings = () =>
  [...document.querySelectorAll('h1:not([data-hidden-view] *)')].map((h1) => h1.textContent)

async function expectPage(tab: Tab, ...shown: string[]) {
  await tab.expect(headings).toEqual(shown)
  await tab.expect(() => router.current.isLoading).toBe(false)
}

async function visit(tab: Tab, step: string | number, heading: string) {
  await (typeof step === 'number' ? tab.go(step) : tab.push(step))
  await expectPage(tab, heading)
}

const news = () => app.log.splice(0).sort()
const form = () => [note.value, document.querySelector('[name=choice]:checked')?.value]

const journeys = {
  'in history mode': { url: '/list/' },
  'in a layout, in hash mode': { url: '/team/list/', isHash: true },
  'with overlap': { url: '/list/', transition: 'overlap', tag: '@long' },
  'in a layout, with view transitions': { url: '/team/list/', transition: 'view', tag: '@long' },
}
for (const [name, { url, tag = [], ...config }] of Object.entries(journeys)) {
  const title = `state, scroll and focus are as they were after Back, Forward and jumps, ${name}`
  test(title, { tag }, async ({ open, driver }) => {
    test.slow()
    const tab = await open(`${url}1`, config)
    await expectPage(tab, 'List 1')
    await driver.click('[value=b]')
    await driver.click('label:not([inert] *)')
    await driver.type('milk')
    await tab.scrollTo(300, '#plain')
    await tab.scrollTo(400, '#keyed')
    await tab.scrollTo(1500)
    await tab.run(() => document.querySelector('#open').focus({ preventScroll: true }))
    await driver.press('Enter')
    await expectPage(tab, 'Detail')
    await tab.expectFocus('Detail')

    async function expectFirstList() {
      await tab.expectScroll(1500)
      await tab.expectScroll(300, '#plain')
      await tab.expectScroll(400, '#keyed')
      await tab.expectFocus('open')
      expect(await tab.run(form)).toEqual(['milk', 'b'])
      expect(await tab.run(() => [document.title, app.shown])).toEqual(['List 1', '1'])
    }
    await visit(tab, -1, 'List 1')
    await expectFirstList()

    await visit(tab, 1, 'Detail')
    await visit(tab, `${url}2`, 'List 2')
    await driver.click('label:not([inert] *)')
    await driver.type('tea')
    await tab.scrollTo(50, '#keyed')
    await visit(tab, -2, 'List 1')
    await expectFirstList()
    await visit(tab, 2, 'List 2')
    await tab.expectFocus('note')
    await tab.expectScroll(50, '#keyed')
    expect(await tab.run(form)).toEqual(['tea', 'a'])

    // A link is a new visit, which starts at the top of the same view.
    await visit(tab, `${url}1`, 'List 1')
    await tab.expectScroll(0)
    await tab.expectFocus('List 1')
    expect(await tab.run(form)).toEqual(['milk', 'b'])
    expect(await tab.run(news)).toEqual(['load 1', 'load 2', 'mount 1', 'mount 2'])
  })
}

test('a view that is itself a scroller keeps its place and size, and animates nothing', async ({
  open,
}) => {
  const tab = await open('/pane')
  await tab.scrollTo(700, '.pane')
  const size = () =>
    ['clientWidth', 'clientHeight'].map((key) => document.querySelector('.pane')[key])
  const shownSize = await tab.run(size)
  await visit(tab, '/', 'Home')
  await tab.rest()
  expect(await tab.run(size)).toEqual(shownSize)
  await tab.go(-1)
  await expectPage(tab)
  await tab.expectScroll(700, '.pane')
  const animated = await tab.run(() =>
    document.getAnimations().map((one) => one.transitionProperty),
  )
  // It has been given the focus.
  expect(animated.filter((property) => !property.startsWith('outline'))).toEqual([])
})

test('an endless list does not see its end while it is hidden', async ({ open }) => {
  const pages = () => document.querySelector('output').textContent
  const tab = await open('/feed')
  await visit(tab, '/', 'Home')
  await tab.rest()
  expect(await tab.run(pages)).toBe('1')

  await visit(tab, -1, 'Feed')
  await tab.scrollTo(3500)
  await tab.expect(pages).not.toBe('1')
})

test('a virtual list hears no scroll as it is hidden, so the focused row stays', async ({
  open,
}) => {
  const rows = () => [...document.querySelectorAll('main button')].map((row) => row.textContent)
  const tab = await open('/feed')
  await tab.scrollTo(4000, '#rows')
  await tab.expect(rows).toEqual(['40', '41'])
  await tab.run(() => document.querySelector('#row41').focus())
  await visit(tab, '/', 'Home')
  await tab.rest()
  expect(await tab.run(rows)).toEqual(['40', '41'])

  await visit(tab, -1, 'Feed')
  await tab.expectScroll(4000, '#rows')
  await tab.expectFocus('row41')
  await tab.scrollTo(500, '#rows')
  await tab.expect(rows).toEqual(['5', '6'])
})

test('a hidden view cannot block, retitle, be tabbed into or be an anchor', async ({
  open,
  driver,
}) => {
  const tab = await open('/list/1', { hasMeta: true })
  await expectPage(tab, 'List 1')
  await visit(tab, '/list/2#end', 'List 2')
  await tab.expect(() => document.activeElement.textContent).toBe('End of 2')
  await tab.expect(() => Math.abs(end.getBoundingClientRect().top)).toBeLessThan(1)

  await visit(tab, '/', 'Home')
  await tab.run(() => ((app.mayLeave = false), app.unread.set(3)))
  await visit(tab, '/detail', 'Detail')
  expect(await tab.run(() => [document.title, app.shown])).toEqual(['Detail', null])
  const saved = () =>
    [...document.querySelectorAll('input:not([autocomplete=off])')].map((input) =>
      input.getAttribute('autocomplete'),
    )
  expect(await tab.run(saved)).toEqual([])
  await tab.run(() => before.focus())
  await driver.press('Tab')
  await tab.expectFocus('after')

  await visit(tab, '/list/1', 'List 1')
  expect(await tab.run(() => document.title)).toBe('List 1 (3)')
  expect(await tab.run(saved)).toEqual(['on', null, null])
  expect(await tab.push('/')).toBe('cancelled')
})

test('nothing of a hidden view shows, takes up room or takes a click', async ({ open, driver }) => {
  const tab = await open('/')
  const look = () => ({
    height: document.documentElement.scrollHeight,
    boxes: ['main', 'h1:not([data-hidden-view] *)', '#after'].map((selector) =>
      document.querySelector(selector).getBoundingClientRect().toJSON(),
    ),
    open: document.querySelectorAll('dialog[open], :popover-open, #late').length,
    // Whatever is inert takes no hit, seen or not.
    hits: (() => {
      const wrappers = [...document.querySelectorAll('[inert]')]
      for (const wrapper of wrappers) wrapper.inert = false
      const hits = Array.from({ length: 400 }, (_, n) =>
        document.elementFromPoint(((n % 20) + 0.5) * (innerWidth / 20), (n * innerHeight) / 400),
      )
      for (const wrapper of wrappers) wrapper.inert = true
      return hits.map((element) => element?.localName).join()
    })(),
  })
  const openAll = () => {
    for (const dialog of document.querySelectorAll('main dialog')) dialog.showModal()
    document.querySelector('[popover]').showPopover()
  }
  await expectPage(tab, 'Home')
  const alone = await tab.run(look)

  await visit(tab, '/awkward', 'Awkward')
  await tab.run(openAll)
  await visit(tab, '/', 'Home')
  await tab.expectFocus('Home')
  await tab.expect(look).toEqual(alone)
  for (const act of [openAll, () => app.extra.set('element'), () => app.extra.set('text')]) {
    await tab.run(act)
    await tab.expect(look).toEqual(alone)
  }
  await driver.click('h1:not([data-hidden-view] *)')

  await visit(tab, -1, 'Awkward')
  expect(await tab.run(() => document.querySelector('main').innerText)).toMatch(
    /Awkward.*In no box.*Inline.*Table.*Bare text/s,
  )
  await visit(tab, 1, 'Home')
  await tab.expect(look).toEqual(alone)
})

test('a page that is left from its modal is kept, and the view in the modal is not', async ({
  open,
}) => {
  const tab = await open('/list/1')
  await expectPage(tab, 'List 1')
  await tab.scrollTo(1500)
  await tab.run(() => document.querySelector('#open').focus({ preventScroll: true }))
  await tab.push('/list/2', { modal: true })
  await expectPage(tab, 'List 1', 'List 2')
  await visit(tab, '/detail', 'Detail')
  await tab.expect(() => app.log).toContain('destroy 2')
  await tab.run(news)

  await visit(tab, -2, 'List 1')
  await tab.expectScroll(1500)
  await tab.expectFocus('open')
  expect(await tab.run(() => [document.title, app.log])).toEqual(['List 1', []])
})

test('a page has its title again when a modal with another closes, by Escape or Back', async ({
  open,
  driver,
}) => {
  const tab = await open('/list/1')
  await expectPage(tab, 'List 1')
  for (const close of [() => driver.press('Escape'), () => tab.go(-1)]) {
    await tab.push('/detail', { modal: true })
    await tab.expect(() => document.title).toBe('Detail')
    await close()
    await expectPage(tab, 'List 1')
    await tab.expect(() => document.title).toBe('List 1')
  }
})

test('a kept child comes back in its own layout, from one with another context', async ({
  open,
}) => {
  const tab = await open('/team/list/1', { hasContext: true })
  await expectPage(tab, 'List 1')
  await tab.scrollTo(300, '#plain')
  await tab.scrollTo(1500)
  await tab.run(() => document.querySelector('#open').focus({ preventScroll: true }))
  await visit(tab, '/', 'Home')
  await visit(tab, '/team/about', 'About')
  await tab.run(news)

  await visit(tab, -2, 'List 1')
  await tab.expectScroll(1500)
  await tab.expectScroll(300, '#plain')
  await tab.expectFocus('open')
  expect(await tab.run(news)).toEqual([])
})

test('Back to a kept view shows and announces the title that its route has by then', async ({
  open,
}) => {
  const tab = await open('/', { hasMeta: true })
  await tab.run(() => (app.team = 'Old name'))
  await tab.push('/team/pane')
  await tab.expect(() => document.title).toBe('Old name')
  await tab.push('/team/other')
  await tab.run(async () => ((app.team = 'New name'), void (await router.revalidate())))
  await tab.go(-1)
  await tab.expect(() => router.current.location.path).toBe('/team/pane')
  await tab.rest()
  expect(await tab.run(() => document.title)).toBe('New name')
  await tab.expectAnnounced('New name')
})

test('past max the oldest view goes, and a sign-out takes all', async ({ open }) => {
  const tab = await open('/team/list/1')
  await expectPage(tab, 'List 1')
  await tab.scrollTo(900)
  for (const id of [2, 3, 4]) await visit(tab, `/team/list/${id}`, `List ${id}`)
  await tab.expect(() => app.log.filter((line) => /destroy/.test(line))).toEqual(['destroy 1'])
  await tab.run(news)
  await visit(tab, -3, 'List 1')
  await tab.expectScroll(900)
  await tab.expect(() => app.log.toSorted()).toEqual(['destroy 2', 'load 1', 'mount 1'])

  await tab.run(news)
  await tab.run(() => user.set(null))
  await expectPage(tab, 'Home')
  await tab.expect(() => document.querySelector('main').textContent.trim()).toBe('Home')
  expect(await tab.run(news)).toEqual(['destroy 1', 'destroy 3', 'destroy 4'])
})

for (const transition of ['sequential', 'overlap']) {
  test(`a kept view plays no outro, and heeds that of another: ${transition}`, async ({ open }) => {
    const tab = await open('/u/ann', { transition, kept: ['user'] }, 'animated')
    await tab.run(() => (document.querySelector('h1').dataset.mark = 'first'))
    await visit(tab, '/fresh/1', 'Fresh 1')
    await tab.go(-1)
    await tab.expect(() => document.getAnimations().some((one) => one.currentTime > 50)).toBe(true)
    const beside = transition === 'overlap' ? ['User ann of ann'] : []
    expect(await tab.run(headings)).toEqual([...beside, 'Fresh 1'])
    await tab.run(() => document.getAnimations().forEach((animation) => animation.finish()))
    await expectPage(tab, 'User ann of ann')
    expect(await tab.run(() => document.querySelector('h1').dataset.mark)).toBe('first')
  })
}

test.describe('with views that await', () => {
  test.use({ asyncSvelte: true })

  test('a kept one awaits nothing again, and one that never showed is not kept', async ({
    open,
  }) => {
    const tab = await open('/teams/a/1', { kept: ['member', 'user'] }, 'awaiting')
    await tab.expect(headings).toContain('User 1')
    const first = await tab.run(headings)
    await tab.scrollTo(800)
    await tab.run(() => (gates.close('user'), void router.pushPath('/users/2')))
    await tab.expect(() => document.querySelector('[role=status]')?.textContent).toBe('Loading…')
    await tab.go(-1)
    await expectPage(tab, ...first)
    await tab.expectScroll(800)
    await tab.run(() => gates.open('user'))
    await tab.rest()
    expect(await tab.run(() => document.title)).toBe('Title of User 1')
    expect(await tab.run(() => document.body.textContent)).not.toContain('User 2')
  })
})
