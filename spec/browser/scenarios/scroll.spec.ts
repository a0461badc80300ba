import { expect } from '../support/scenario.js'
import { scenario, type Tab } from './Tab.js'

const mainScrolls = { config: { scrollingElement: 'main' } }

scenario('each entry keeps its position across Back, Forward and reload', async (tab) => {
  const { driver } = tab
  await tab.open('/a')
  await tab.scrollTo(2000)
  await driver.click('#to-b')
  await tab.expectAt('/b', 'B')
  await tab.expectScroll(0)
  await tab.scrollTo(900)
  await tab.push('/a', { state: { n: 1 } })
  await tab.expectScroll(0)
  await tab.scrollTo(500)

  await tab.reload()
  await tab.expectScroll(500)
  expect(await tab.run(() => router.current.location.state)).toEqual({ n: 1 })
  await driver.back()
  await tab.expectScroll(900)
  await driver.back()
  await tab.expectScroll(2000)
  await tab.go(2)
  await tab.expectScroll(500)
})

scenario(
  'a scrollingElement starts at the top, and is restored',
  async (tab) => {
    await tab.open('/a')
    await tab.scrollTo(800, 'main')
    await tab.push('/user/ann')
    await tab.expectScroll(0, 'main')
    await tab.go(-1)
    await tab.expectScroll(800, 'main')
    await tab.reload()
    await tab.expectScroll(800, 'main')
    await tab.driver.click('#anchor')
    await tab.expectScroll(1500, 'main')
    await tab.go(-1)
    await tab.expectScroll(800, 'main')
    await tab.push('/b#install')
    await tab.expectScroll(1500, 'main')
  },
  mainScrolls,
)

scenario('elements with a data-scroll-key are restored on both axes', async (tab) => {
  const [menu, table] = ['[data-scroll-key=menu]', '[data-scroll-key=table]']
  await tab.open('/a')
  await tab.scrollTo(120, menu)
  await tab.run((table) => document.querySelector(table).scrollTo(70, 340), table)
  await tab.push('/b')
  await tab.expectScroll(120, menu)
  await tab.expectScroll(0, table)
  await tab.scrollTo(10, menu)

  await tab.go(-1)
  await tab.expectScroll(120, menu)
  await tab.expectScroll(340, table)
  await tab.reload()
  await tab.expectScroll(120, menu)
  await tab.expect((table) => document.querySelector(table).scrollLeft, table).toBe(70)
})

scenario('a new page starts at its top or anchor, and a new query stays put', async (tab) => {
  await tab.open('/a#install')
  await tab.expectScroll(1500)
  await tab.scrollTo(600)
  await tab.push('/a?q=1#install')
  await tab.expectScroll(600)
  await tab.push('/a?q=2')
  await tab.expectScroll(600)
  await tab.run(() => void router.revalidate())
  await tab.expectScroll(600)
  await tab.push('/c', { keepScroll: true })
  await tab.expectScroll(600)
  await tab.push('/user/ann#nowhere')
  await tab.expectScroll(0)
  await tab.scrollTo(600)
  await tab.push('/user/bob', { replace: true })
  await tab.expectScroll(0)

  await tab.driver.click('#to-b-install')
  await tab.expectScroll(1500)
  await tab.scrollTo(50)
  await tab.driver.click('#to-b-install')
  await tab.expectScroll(1500)
  await tab.scrollTo(1700)
  await tab.reload()
  await tab.rest()
  await tab.expectScroll(1700)
  await tab.scrollTo(200)
  await tab.reload()
  await tab.expectScroll(200)
  await tab.driver.click('#anchor')
  await tab.expectScroll(1500)
  await tab.push('/b#top')
  await tab.expectScroll(0)
  await tab.scrollTo(300)
  await tab.driver.click('#to-b-install')
  await tab.expectScroll(1500)
  await tab.go(-1)
  await tab.expectScroll(300)
})

scenario('a page that scrolls smoothly is still restored at once', async (tab) => {
  await tab.open('/a')
  await tab.scrollTo(2000)
  const top = await tab.run(async () => {
    document.documentElement.style.scrollBehavior = 'smooth'
    await router.push('b')
    return scrollY
  })
  expect(top).toBe(0)
  await tab.go(-1)
  await tab.expectScroll(2000)
})

/** Leaves a feed at 2000, and goes back to it while its rows are yet to come. */
async function returnToFeed(tab: Tab, url = '/feed') {
  await tab.open(url)
  await tab.scrollTo(2000)
  await tab.push('/a')
  await tab.run(() => gates.close('rows'))
  await tab.go(-1)
  await tab.expect(() => document.querySelector('h1').textContent).toBe('Feed')
  await tab.rest()
}

const sendRows = (tab: Tab) => tab.run(() => gates.open('rows'))
const scrollTop = () => Math.round(scrollY)

/** Moves the page's clock past the time for which late content is waited for. */
const skipAhead = (tab: Tab) =>
  tab.run(() => {
    const { now } = Date
    Date.now = () => now() + 10_000
  })

scenario('restoring waits for late rows, after Back and after a reload', async (tab) => {
  await returnToFeed(tab)
  await sendRows(tab)
  await tab.expectScroll(2000)

  await tab.run(() => (window.name = 'rows'))
  await tab.reload()
  await tab.rest()
  await sendRows(tab)
  await tab.expectScroll(2000)
})

for (const [means, scroll] of Object.entries({
  wheel: (tab: Tab) => tab.driver.wheel(-200),
  keyboard: (tab: Tab) => tab.driver.press('Home'),
  // Dragging a scrollbar fires no event but `scroll`.
  scrollbar: (tab: Tab) => tab.run(() => scrollTo(0, 100)),
})) {
  scenario(`restoring gives way to the user's ${means}`, async (tab) => {
    await returnToFeed(tab)
    await scroll(tab)
    await tab.expect(scrollTop).toBeLessThan(400)
    await tab.rest()
    await sendRows(tab)
    await tab.rest()
    expect(await tab.run(scrollTop)).toBeLessThan(400)
  })
}

scenario('rows that come too late move nothing', async (tab) => {
  await returnToFeed(tab)
  await skipAhead(tab)
  await tab.rest()
  const top = await tab.run(scrollTop)
  await sendRows(tab)
  await tab.rest()
  await tab.expectScroll(top)
})

scenario('restoring waits for as long as a view holds the router', async (tab) => {
  await returnToFeed(tab, '/held-feed')
  await skipAhead(tab)
  await tab.rest()
  await sendRows(tab)
  await tab.expectScroll(2000)
})

scenario('a position is not lost by leaving before it was reached', async (tab) => {
  await returnToFeed(tab)
  await tab.go(1)
  await tab.expectAt('/a', 'A')
  await sendRows(tab)
  await tab.go(-1)
  await tab.expectScroll(2000)
})

scenario('positions and anchors wait out a loading view and late content', async (tab) => {
  await tab.open('/report')
  await tab.scrollTo(2000)
  await tab.run(() => gates.close('rows'))
  await tab.push('/feed#rows')
  await tab.expectScroll(0)
  await sendRows(tab)
  await tab.expectScroll(1200)
  await tab.expectFocus('rows')

  await tab.run(() => gates.close('report'))
  await tab.go(-1)
  await tab.expect(() => document.querySelector('h1').textContent).toBe('Loading')
  await skipAhead(tab)
  await tab.rest()
  await tab.run(() => gates.open('report'))
  await tab.expectScroll(2000)
})

scenario('the old page does not move while a slow Back is pending', async (tab) => {
  await tab.open('/slow')
  await tab.scrollTo(2000)
  await tab.push('/a')
  await tab.scrollTo(300)
  await tab.run(() => gates.close('slow'))
  await tab.go(-1)
  await tab.expect(() => router.current.pending?.name).toBe('slow')
  await tab.expectScroll(300)
  await tab.run(() => gates.open('slow'))
  await tab.expectScroll(2000)
  await tab.go(1)
  await tab.expectScroll(300)
})

scenario('scrolling writes nothing to history', async (tab) => {
  await tab.open('/a')
  await tab.run(() => {
    window.writes = 0
    history.pushState = history.replaceState = () => writes++
  })
  await tab.driver.wheel(400)
  await tab.expect(scrollTop).toBeGreaterThan(0)
  await tab.rest()
  expect(await tab.run(() => writes)).toBe(0)
})

scenario('typing in a search box keeps the focus, the caret and the position', async (tab) => {
  const { driver } = tab
  await tab.open('/search')
  await tab.scrollTo(700)
  const length = await tab.run(() => history.length)
  await driver.click('input')
  await driver.type('so')
  await driver.press('ArrowLeft')
  await driver.type('ant')
  await tab.expectAt('/search?q=santo', 'Search')
  expect(await tab.run(() => [document.activeElement.selectionStart, history.length])).toEqual([
    4,
    length,
  ])
  await tab.expectScroll(700)
  await tab.expectAnnounced('')
})

scenario('a link to the page itself, with no anchor, goes to its top', async (tab) => {
  await tab.open('/b#install')
  await tab.expectScroll(1500)
  await tab.push('/b')
  await tab.expectScroll(0)
})

scenario('a new query that is redirected to another page starts at its top', async (tab) => {
  await tab.open('/a')
  await tab.scrollTo(500)
  await tab.run(() => void router.addBeforePushHook('away', () => '/b'))
  await tab.push('/a?q=1', { keepScroll: true, keepFocus: true })
  await tab.expectScroll(0)
  await tab.expectFocus('B')
})
