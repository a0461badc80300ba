import { expect, test as base } from '../support/scenario.js'
import { Tab } from './Tab.js'

const test = base.extend({
  async open({ driver, serve }, use) {
    await use(async (url, config = {}) => {
      const tab = new Tab(driver, (await serve('animated', { config })).origin)
      await tab.open(url)
      return tab
    })
  },
})

const headings = () =>
  [...document.querySelectorAll('h1')].filter((h1) => h1.offsetHeight).map((h1) => h1.textContent)

/** Waits for an outro to run while the page shows `shown`, and then ends it. */
async function finishOutro(tab: Tab, ...shown: string[]) {
  const count = () => document.getAnimations().filter((a) => a.effect.getTiming().duration).length
  await tab.expect(count).toBeGreaterThan(0)
  await tab.rest()
  expect((await tab.run(headings)).sort()).toEqual(shown.sort())
  await tab.run(() => document.getAnimations().forEach((animation) => animation.finish()))
}

const start = (tab: Tab, url: string) => tab.run((url) => void router.pushPath(url), url)

test.describe('sequential', () => {
  test('a leaving view keeps its props to the end of a 300 ms outro', async ({ open }) => {
    const tab = await open('/u/ann?q=1', { duration: 300 })
    const { seen, time } = await tab.run(async () => {
      const seen = new Set()
      const started = performance.now()
      await router.push('home')
      while (!seen.has('Home')) {
        seen.add([...document.querySelectorAll('h1')].map((h1) => h1.textContent).join())
        await new Promise(requestAnimationFrame)
      }
      return { seen: [...seen], time: performance.now() - started }
    })
    expect(seen).toEqual(['User ann 1 of ann', 'Home'])
    expect(time).toBeGreaterThan(200)
  })

  test('local and global outros are awaited, as is that of a remount', async ({ open }) => {
    const tab = await open('/global')
    await tab.push('/fresh/1')
    await finishOutro(tab, 'Global')
    await tab.expectAt('/fresh/1', 'Fresh 1')
    await tab.push('/fresh/2')
    await finishOutro(tab, 'Fresh 1')
    await tab.expectAt('/fresh/2', 'Fresh 2')
  })

  test('the outros of loading, lazy and failure views are awaited', async ({ open }) => {
    const tab = await open('/')
    for (const [url, heading] of [
      ['/lazy', 'Lazy'],
      ['/broken', 'Failure'],
    ]) {
      await tab.run(() => gates.close('data'))
      await start(tab, url)
      await tab.expect(headings).toEqual(['Loading'])
      await tab.run(() => gates.open('data'))
      await finishOutro(tab, 'Loading')
      await tab.expectAt(url, heading)
      await tab.push('/')
      await finishOutro(tab, heading)
      await tab.expectAt('/', 'Home')
    }
  })

  test('a view that waits behind its loading view comes back after that outro', async ({
    open,
  }) => {
    const tab = await open('/')
    for (const id of [1, 2]) {
      await tab.run(() => gates.close('data'))
      await start(tab, `/held/${id}`)
      await tab.expect(headings).toEqual(['Loading'])
      await tab.run(() => gates.open('data'))
      await finishOutro(tab, 'Loading')
      await tab.expectAt(`/held/${id}`, `Lazy ${id}`)
      await tab.expectFocus(`Lazy ${id}`)
    }
  })

  test('a child leaves inside its layout, and a leaving layout keeps its child', async ({
    open,
  }) => {
    const tab = await open('/layout/red/one')
    await tab.push('/layout/red/two')
    await finishOutro(tab, 'Layout red', 'One')
    await tab.expect(headings).toEqual(['Layout red', 'Two'])
    await tab.push('/fading/blue/7')
    await tab.push('/still/9')
    await finishOutro(tab, 'Layout blue', 'In 7')
    await tab.expectAt('/still/9', 'Still 9')
  })

  test('navigating mid-transition ends on the latest view, and skips those between', async ({
    open,
  }) => {
    const tab = await open('/u/ann')
    for (const url of ['/global', '/layout/red/one', '/u/bob']) await tab.push(url)
    await finishOutro(tab, 'User ann of ann')
    await tab.expectAt('/u/bob', 'User bob of bob')
    await tab.expectFocus('User bob of bob')
  })

  test('scroll, focus and the announcement wait for the swap', async ({ open }) => {
    const tab = await open('/u/ann')
    await tab.scrollTo(900)
    await tab.push('/')
    await tab.expectScroll(900)
    await tab.expectFocus('body')
    await tab.expectAnnounced('')
    await finishOutro(tab, 'User ann of ann')
    await tab.expectScroll(0)
    await tab.expectFocus('Home')
    await tab.expectAnnounced('home')
    await tab.go(-1)
    await tab.expectScroll(900)
  })

  test('scrolling during the outro does not spoil where the new page starts', async ({ open }) => {
    const tab = await open('/u/ann')
    await tab.push('/#anchor')
    await tab.driver.wheel(300)
    await tab.expect(() => scrollY).toBeGreaterThan(0)
    await finishOutro(tab, 'User ann of ann')
    await tab.expectScroll(1550)
  })
})

test.describe('overlap', () => {
  const overlap = { transition: 'overlap' }

  test('the new view is there, and has the focus, while the old one leaves', async ({ open }) => {
    const tab = await open('/u/ann', overlap)
    await tab.push('/still/7')
    await tab.expectFocus('Still 7')
    await finishOutro(tab, 'User ann of ann', 'Still 7')
    await tab.expectAt('/still/7', 'Still 7')
    await tab.expectScroll(0)
  })

  test('navigating mid-transition ends on the latest view', async ({ open }) => {
    const tab = await open('/u/ann', overlap)
    for (const url of ['/global', '/', '/u/bob']) await tab.push(url)
    await tab.rest()
    await finishOutro(tab, 'User ann of ann', 'Global', 'User bob of bob')
    await tab.expectAt('/u/bob', 'User bob of bob')
  })

  test('an anchor and a restored position hold once the old view has gone', async ({ open }) => {
    const tab = await open('/u/ann', overlap)
    await tab.push('/#anchor')
    await finishOutro(tab, 'User ann of ann', 'Home')
    await tab.expectScroll(1550)
    await tab.scrollTo(3000)
    await tab.push('/fresh/1')
    await tab.go(-1)
    await finishOutro(tab, 'Fresh 1', 'Home')
    await tab.expectScroll(3000)
  })
})

test.describe('view', () => {
  const view = { transition: 'view' }

  /** Notes what the page shows as a transition takes its picture, and in its first frame. */
  function watchTransitions() {
    const start = document.startViewTransition.bind(document)
    const picture = () => [...document.querySelectorAll('h1')].at(-1).textContent + ' ' + scrollY
    window.pictures = []
    document.startViewTransition = (update) => {
      const taken = []
      pictures.push(taken)
      const transition = start(() => taken.push(picture()) && update())
      transition.updateCallbackDone.then(() => requestAnimationFrame(() => taken.push(picture())))
      return transition
    }
  }

  test('the browser pictures the old page, and then the new one in its place', async ({ open }) => {
    const tab = await open('/', view)
    await tab.scrollTo(900)
    await tab.run(watchTransitions)
    await tab.push('/still/1')
    await tab.expectFocus('Still 1')
    await tab.push('/still/1?q=1')
    await tab.go(-2)
    await tab.expectScroll(900)
    await tab
      .expect(() => pictures)
      .toEqual([
        ['Home 900', 'Still 1 0'],
        ['Still 1 0', 'Home 900'],
      ])
  })

  test('sibling Viewports share one transition', async ({ open }) => {
    const tab = await open('/', { ...view, viewports: 2 })
    await tab.run(watchTransitions)
    await tab.push('/still/1')
    await tab.expect(() => pictures).toEqual([['Home 0', 'Still 1 0']])
    expect(await tab.run(headings)).toEqual(['Still 1', 'Still 1'])
  })

  test('nested Viewports share one transition', async ({ open }) => {
    const tab = await open('/layout/red/two', view)
    await tab.run(watchTransitions)
    await tab.push('/layout/blue/one')
    await tab.expect(() => pictures).toEqual([['Two 0', 'One 0']])
  })

  test('navigating mid-transition ends on the latest view', async ({ open }) => {
    const tab = await open('/', view)
    await tab.run(async () => {
      for (let id = 1; id <= 6; id++) {
        await router.push(id % 2 ? 'home' : 'still', { id })
        if (id > 2) await new Promise(requestAnimationFrame)
      }
    })
    await tab.expectAt('/still/6', 'Still 6')
    await tab.expectFocus('Still 6')
  })

  test('with no View Transitions API, it is sequential', async ({ open }) => {
    const tab = await open('/u/ann', view)
    await tab.run(() => delete Document.prototype.startViewTransition)
    await tab.push('/')
    await finishOutro(tab, 'User ann of ann')
    await tab.expectAt('/', 'Home')
  })
})
