import { readFileSync } from 'node:fs'
import { expect } from '../support/scenario.js'
import { INSIDE, modalScenario as scenario, OUTSIDE } from './ModalTab.js'

const dialogName = () => document.querySelector('dialog').getAttribute('aria-label')

/** Svelte starts an outro only once an empty animation has ended, which may take a slow frame. */
async function finishOutros(tab) {
  await tab
    .expect(() => document.getAnimations().some((one) => one.effect.getTiming().duration > 0))
    .toBe(true)
  await tab.run(() => document.getAnimations().forEach((animation) => animation.finish()))
}

scenario(
  'a modal opens over the page, which stays as it is, and closes in three ways',
  async (tab) => {
    const { driver } = tab
    const placeOfLink = () => document.querySelector('#child').getBoundingClientRect().left
    const place = await tab.run(placeOfLink)
    await tab.openFirstIssue()
    await tab.expectFocus('Issue 1')
    expect(await tab.run(dialogName)).toBe('Issue 1')
    expect(
      await tab.run(() => [
        document.title,
        document.querySelector('dialog').className,
        widthAtMount > 300,
      ]),
    ).toEqual(['Issue 1', 'sheet', true])
    expect(await tab.run(placeOfLink)).toBe(place)
    await tab.run(() => setUnread(3))
    await tab.scrollTo(1000, 'dialog')
    await driver.wheel(600)
    await driver.wheel(600)
    await tab.expectWholeList()
    await tab.scrollTo(1000, 'dialog')
    expect(await tab.run(() => document.title)).toBe('Issue 1')

    await driver.press('Escape')
    await tab.expectClosed()
    await tab.expectFocus('first')
    await tab.expectLog(['guard issue', 'leave issue', 'guard list', 'closed'])
    expect(await tab.run(() => document.title)).toBe('List (3)')

    await driver.forward()
    await tab.expectShown('/issues/1', 'List', 'Issue 1')
    await tab.expectScroll(1000, 'dialog')
    await driver.drag(OUTSIDE, OUTSIDE)
    await tab.expectClosed()
    await tab.expectFocus('first')

    await driver.press('Enter')
    await tab.expectShown('/issues/1', 'List', 'Issue 1')
    await tab.expectScroll(0, 'dialog')
    await driver.back()
    await tab.expectClosed()
    await tab.expectFocus('first')
    await driver.wheel(200)
    await tab.expect(() => scrollY).toBeGreaterThan(1000)
  },
)

scenario(
  'a drag across the edge of the dialog, a click on its padding and other stray input leave it open',
  async (tab) => {
    await tab.openFirstIssue()
    await tab.takeLog()
    await tab.driver.drag(INSIDE, OUTSIDE)
    await tab.driver.drag(OUTSIDE, INSIDE)
    await tab.driver.drag({ ...INSIDE, x: 600 }, { ...INSIDE, x: 600 })
    // The second half of a double click on the opener, and a file picker that is dismissed.
    await tab.run(({ x, y }) => {
      const dialog = document.querySelector('dialog')
      const init = { clientX: x, clientY: y, detail: 2, bubbles: true, cancelable: true }
      for (const type of ['pointerdown', 'click']) dialog.dispatchEvent(new MouseEvent(type, init))
      draft.dispatchEvent(new Event('cancel', init))
    }, OUTSIDE)
    await tab.rest()
    await tab.expectShown('/issues/1', 'List', 'Issue 1')
    await tab.expectLog([])
  },
)

scenario(
  'modals opened from a modal share its background, and Escape closes them all',
  async (tab) => {
    const { driver } = tab
    await tab.openFirstIssue()
    await driver.click('#next')
    await tab.expectShown('/issues/2', 'List', 'Issue 2')
    await tab.expectFocus('Issue 2')
    await driver.click('#tab')
    await tab.expectShown('/issues/2?q=mine', 'List', 'Issue 2')
    await tab.expectWholeList()
    await driver.click('#jump')
    await tab.expectShown('/issues/2?q=mine#end', 'List', 'Issue 2')
    await tab.expect(() => document.querySelector('dialog').scrollTop).toBeGreaterThan(500)
    await tab.expectWholeList()

    await driver.press('Escape')
    await tab.expectClosed()
    await tab.expectFocus('first')
    await tab.go(2)
    await tab.expectShown('/issues/2', 'List', 'Issue 2')
    await driver.back()
    await tab.expectShown('/issues/1', 'List', 'Issue 1')
    expect(await tab.run(dialogName)).toBe('Issue 1')
    await tab.expectWholeList()
  },
)

scenario(
  'a child of the page shows in the dialog alone, and the page keeps its query',
  async (tab) => {
    await tab.driver.click('#child')
    await tab.expectShown('/list/5', 'List', 'Issue 5')
    await tab.driver.click('#tab')
    await tab.expectShown('/list/5?q=mine', 'List', 'Issue 5')
    await tab.expectWholeList()
    await tab.driver.press('Escape')
    await tab.expectClosed()
    await tab.expectFocus('child')
  },
)

scenario('a leave hook keeps the modal open, however the user tries to close it', async (tab) => {
  const { driver } = tab
  await tab.openFirstIssue()
  await driver.click('#draft')
  await driver.type('abc')
  await tab.run(() => void (mayLeave.issue = false))
  await tab.takeLog()

  const escape = () => driver.press('Escape')
  const tries = [
    escape,
    escape,
    escape,
    () => tab.go(-1),
    () => tab.run(() => document.querySelector('dialog').close()),
  ]
  for (const close of tries) {
    await close()
    await tab.expectLog(['leave issue'])
    await tab.expectShown('/issues/1', 'List', 'Issue 1')
    await tab.expectFocus('draft')
  }
  for (const close of [() => driver.drag(OUTSIDE, OUTSIDE), () => driver.click('#done')]) {
    await close()
    await tab.expectLog(['leave issue'])
    await tab.expectShown('/issues/1', 'List', 'Issue 1')
  }
  expect(await tab.run(() => draft.value)).toBe('abc')

  await tab.run(() => void (mayLeave.issue = true))
  await driver.click('#done')
  await tab.expectClosed()
  await tab.expectLog(['leave issue', 'guard list', 'closed done'])
  await tab.expectFocus('first')
})

scenario('Escape pressed again while a hook is asking goes back only once', async (tab) => {
  await tab.openFirstIssue()
  await tab.run(() => void (mayLeave.issue = new Promise((resolve) => (window.answer = resolve))))
  await tab.takeLog()
  for (let presses = 0; presses < 3; presses++) await tab.driver.press('Escape')
  await tab.expectLog(['leave issue'])
  await tab.expect(() => !!document.querySelector('dialog:modal')).toBe(true)
  await tab.run(() => answer(true))
  await tab.expectClosed()
})

scenario(
  'a plain link leaves both, by their hooks, and Back then shows the modal as a page',
  async (tab) => {
    const { driver } = tab
    await tab.openFirstIssue()
    await tab.run(() => void (mayLeave.list = false))
    await tab.takeLog()
    await driver.click('#about')
    await tab.expectLog(['leave list'])
    await tab.expectShown('/issues/1', 'List', 'Issue 1')

    await tab.run(() => void (mayLeave.list = true))
    await driver.click('#about')
    await tab.expectShown('/about', 'About')
    await tab.expectLog(['leave list', 'leave issue', 'closed'])
    await tab.expectScroll(0)
    await tab.expectFocus('About')

    await driver.back()
    await tab.expectShown('/issues/1', 'Issue 1')
    await tab.expectScroll(0)
    await driver.back()
    await tab.expectShown('/list?q=x', 'List')
    await tab.expectScroll(1000)
  },
)

scenario('a reload, or a plain link to the same URL, shows the route as a page', async (tab) => {
  const { driver } = tab
  await tab.openFirstIssue()
  await tab.reload()
  await tab.expectShown('/issues/1', 'Issue 1')
  await tab.expectScroll(0)
  await driver.back()
  await tab.expectShown('/list?q=x', 'List')
  await tab.expectScroll(1000)

  await driver.forward()
  await tab.expectShown('/issues/1', 'List', 'Issue 1')
  await driver.click('#full')
  await tab.expectShown('/issues/1', 'Issue 1')
  await tab.expectScroll(0)
  await tab.expectFocus('Issue 1')
  await driver.back()
  await tab.expectShown('/list?q=x', 'List')
  await driver.forward()
  await tab.expectShown('/issues/1', 'Issue 1')
})

scenario(
  'a modal that is refused, fails, redirects or is slow leaves the page whole',
  async (tab) => {
    expect(await tab.push('/vault', { modal: true })).toBe('cancelled')
    await tab.expectClosed()

    expect(await tab.push('/issues/broken', { modal: true })).toBe('failed')
    await tab.expectShown('/issues/broken', 'List', 'No such issue.')
    await tab.driver.press('Escape')
    await tab.expectClosed()

    expect(await tab.push('/issues/moved', { modal: true })).toBe('done')
    await tab.expectShown('/issues/7', 'List', 'Issue 7')
    await tab.driver.press('Escape')
    await tab.expectClosed()

    await tab.run(() => (gates.close('issue'), void router.pushPath('/lazy/3', { modal: true })))
    await tab.expect(() => document.querySelector('dialog:modal')?.innerText).toContain('Loading')
    await tab.run(() => gates.open('issue'))
    await tab.expectShown('/lazy/3', 'List', 'Issue 3')
    await tab.expectFocus('Issue 3')
    // The route has no title.
    expect(await tab.run(dialogName)).toBe('Issue 3')
    await tab.expectWholeList()
    expect(await tab.takeLog()).not.toContain('leave list')
  },
)

scenario(
  'a revalidation checks and loads both, and signing out takes the page from behind',
  async (tab) => {
    await tab.openFirstIssue()
    await tab.driver.click('#draft')
    await tab.takeLog()
    await tab.run(() => user.set('bob'))
    await tab.expectLog(['guard list', 'load list', 'guard issue'])
    await tab.expectShown('/issues/1', 'List', 'Issue 1')
    await tab.expectWholeList('bob')
    await tab.expectFocus('draft')

    await tab.run(() => ((mayLeave.list = mayLeave.issue = false), user.set(null)))
    await tab.expectShown('/sign-in', 'Sign in')
    await tab.expectFocus('Sign in')

    await tab.run(() => user.set('ann'))
    await tab.push('/list')
    await tab.push('/open/4', { modal: true })
    await tab.expectShown('/open/4', 'List', 'Issue 4')
    await tab.run(() => user.set(null))
    await tab.expectShown('/open/4', 'Issue 4')
  },
)

scenario('with no ModalViewport the route shows as a page', async (tab) => {
  await tab.openFirstIssue()
  await tab.run(() => removeDialog())
  await tab.expectShown('/issues/1', 'Issue 1')
  await tab.driver.click('#next')
  await tab.expectShown('/issues/2', 'Issue 2')
  await tab.driver.wheel(200)
  await tab.expect(() => scrollY).toBeGreaterThan(0)
})

scenario(
  'a modal that replaces the entry of the page closes by replacing it again',
  async (tab) => {
    const length = await tab.run(() => history.length)
    await tab.push('/issues/1', { modal: true, replace: true })
    await tab.expectShown('/issues/1', 'List', 'Issue 1')
    await tab.driver.press('Escape')
    await tab.expectClosed()
    expect(await tab.run(() => history.length)).toBe(length)
  },
)

scenario('Escape closes a modal over one that has replaced the entry of the page', async (tab) => {
  await tab.push('/issues/1', { modal: true, replace: true })
  await tab.driver.click('#next')
  await tab.expectShown('/issues/2', 'List', 'Issue 2')

  // Once Escape has been refused, Back still takes a single step.
  await tab.run(() => (mayLeave.issue = false))
  await tab.takeLog()
  await tab.driver.press('Escape')
  await tab.expectLog(['leave issue'])
  await tab.expectShown('/issues/2', 'List', 'Issue 2')
  await tab.run(() => (mayLeave.issue = true))
  await tab.go(-1)
  await tab.expectShown('/issues/1', 'List', 'Issue 1')

  await tab.go(1)
  await tab.expectShown('/issues/2', 'List', 'Issue 2')
  await tab.driver.press('Escape')
  await tab.expectClosed()
  await tab.go(1)
  await tab.expectShown('/issues/2', 'List', 'Issue 2')
})

const remounts = { 'after its outro': {}, 'beside its outro': { shellTransition: 'overlap' } }
for (const [how, config] of Object.entries(remounts)) {
  scenario(
    `a modal stays open when a revalidation remounts the layout that holds its ModalViewport, ${how}`,
    async (tab) => {
      await tab.openFirstIssue()
      await tab.takeLog()
      await tab.run(() => ((widthAtMount = 0), user.set('bob')))
      await tab.expect(() => widthAtMount).toBeGreaterThan(300)
      await tab.rest()
      await tab.expectShown('/issues/1', 'List', 'Issue 1')
      expect(await tab.run(dialogName)).toBe('Issue 1')
      await tab.expect(() => !!document.activeElement.closest('dialog')).toBe(true)
      expect((await tab.takeLog()).filter((line) => line === 'load list')).toHaveLength(1)

      await tab.driver.press('Escape')
      await tab.expectShown('/list?q=x', 'List')
      await tab.expectFocus('List')
      await tab.scrollTo(0)
      await tab.driver.wheel(200)
      await tab.expect(() => scrollY).toBeGreaterThan(0)
    },
    { hasShell: true, ...config },
  )
}

scenario('if the opener has gone, the focus goes to the page', async (tab) => {
  await tab.openFirstIssue()
  await tab.run(() => removeOpener())
  await tab.driver.press('Escape')
  await tab.expectClosed()
  await tab.expectFocus('List')
})

scenario(
  'the dialog takes its own name, and closedby spares it a click on the backdrop',
  async (tab) => {
    await tab.openFirstIssue()
    expect(await tab.run(dialogName)).toBe('Details')
    await tab.takeLog()
    await tab.driver.drag(OUTSIDE, OUTSIDE)
    await tab.rest()
    await tab.expectLog([])
    await tab.driver.press('Escape')
    await tab.expectClosed()
  },
  { attributes: { 'aria-label': 'Details', closedby: 'closerequest' } },
)

scenario(
  'a kept page that was left through a modal comes back as it was',
  async (tab) => {
    await tab.openFirstIssue()
    await tab.driver.click('#about')
    await tab.expectShown('/about', 'About')
    await tab.go(-2)
    await tab.expectClosed()
    expect(await tab.run(() => document.title)).toBe('List (0)')
    await tab.driver.forward()
    await tab.expectShown('/issues/1', 'List', 'Issue 1')
    await tab.expectWholeList()
  },
  { keepsList: true },
)

scenario(
  'the dialog stays open for the outro of its view, but not over a new page',
  async (tab) => {
    await tab.openFirstIssue()
    await tab.driver.press('Escape')
    await tab
      .expect(() => [router.current.location.name, document.getAnimations().length])
      .toEqual(['list', 1])
    expect(await tab.run(() => !!document.querySelector('dialog:modal'))).toBe(true)
    await finishOutros(tab)
    await tab.expectClosed()
    await tab.expectFocus('first')

    await tab.openFirstIssue()
    await tab.driver.click('#about')
    await tab.expect(() => document.querySelector('dialog').open).toBe(false)
    await finishOutros(tab)
    await tab.expectShown('/about', 'About')
    await tab.expectFocus('About')
  },
  { hasOutro: true },
)

for (const transition of ['overlap', 'view']) {
  scenario(
    `a modal opens, changes and closes with the transition "${transition}"`,
    async (tab) => {
      const settled = () => tab.expect(() => document.getAnimations().length).toBe(0)
      await tab.openFirstIssue()
      await tab.expectFocus('Issue 1')
      await settled()
      await tab.driver.click('#next')
      await tab.expectShown('/issues/2', 'List', 'Issue 2')
      await settled()
      await tab.driver.press('Escape')
      await tab.expectClosed()
      await tab.expectFocus('first')
    },
    { transition, hasOutro: true, duration: 50 },
  )
}

scenario('the entry of a modal in format 1 is written alike, and read', async (tab) => {
  const stored = JSON.parse(readFileSync(new URL('storedModal1.json', import.meta.url), 'utf8'))
  const stamp = () => JSON.parse(JSON.stringify(history.state.switchyard))
  const { key, index } = await tab.run(stamp)
  await tab.openFirstIssue()
  expect(await tab.run(stamp)).toEqual({
    ...stored.modal.switchyard,
    key: expect.any(String),
    index: index + 1,
    background: { key, index },
  })

  // An earlier page has left both entries.
  await tab.run((entry) => (router.destroy(), history.replaceState(entry, '')), stored.modal)
  await tab.go(-1)
  await tab.expect(() => location.href).toBe(tab.addressOf('/list?q=x'))
  await tab.run((entry) => history.replaceState(entry, ''), stored.page)
  await tab.reload()
  await tab.driver.forward()
  await tab.expectShown('/issues/1', 'List', 'Issue 1')
  await tab.driver.press('Escape')
  await tab.expectShown('/list?q=x', 'List')
})
