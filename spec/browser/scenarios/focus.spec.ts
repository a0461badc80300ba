import { expect } from '../support/scenario.js'
import { scenario } from './Tab.js'

scenario(
  'a new path moves the focus and is announced; first load and a query do not',
  async (tab) => {
    const { driver } = tab
    await tab.open('/old')
    await tab.rest()
    await tab.expectFocus('body')
    await tab.expectAnnounced('')

    await driver.click('#to-a')
    await tab.expectFocus('A')
    await tab.expectAnnounced('Title of a')
    await driver.press('Tab')
    await tab.expectFocus('first')
    expect(await tab.run(() => document.querySelector('h1').hasAttribute('tabindex'))).toBe(false)

    await tab.run(() => document.querySelector('[aria-live]').replaceChildren())
    await tab.push('/a?q=1')
    await tab.rest()
    await tab.expectFocus('first')
    await tab.expectAnnounced('')

    await tab.go(-2)
    await tab.expectFocus('B')
    await tab.expectAnnounced('Title of b')
  },
)

scenario('autofocus and anchors take the focus, and keepFocus leaves it', async (tab) => {
  const { driver } = tab
  await tab.open('/a')
  await tab.run(() => document.querySelector('#to-c').focus())
  await tab.push('/b', { keepFocus: true })
  await tab.expectAnnounced('Title of b')
  await tab.expectFocus('to-c')

  await tab.push('/sign-in')
  await tab.expectFocus('name')

  await driver.click('#to-b-install')
  await tab.expectFocus('install')
  await driver.press('Tab')
  await tab.expectFocus('copy')

  await tab.push('/a#nowhere')
  await tab.expectFocus('A')
  await driver.click('#anchor')
  await tab.expectFocus('install')
})

scenario('the focus goes to the outermost view that has changed', async (tab) => {
  await tab.open('/')
  await tab.push('/teams/red')
  await tab.expectFocus('Team red')
  await tab.push('/teams/red/games')
  await tab.expectFocus('Games')
  await tab.push('/teams/blue/games')
  await tab.expectFocus('Team blue')
})

scenario('the focus waits out a loading view, unless the user has moved on', async (tab) => {
  async function startLoading() {
    await tab.run(() => gates.close('report'))
    await tab.run(() => void router.push('report'))
    await tab.expect(() => document.querySelector('h1').textContent).toBe('Loading')
    await tab.rest()
  }
  await tab.open('/')
  await startLoading()
  await tab.expectAnnounced('')
  await tab.run(() => gates.open('report'))
  await tab.expectFocus('Report')
  await tab.expectAnnounced('Title of report')

  await tab.push('/a')
  await startLoading()
  await tab.run(() => document.querySelector('#to-c').focus())
  await tab.run(() => gates.open('report'))
  await tab.expectAnnounced('Title of report')
  await tab.expectFocus('to-c')
})

scenario('the live region takes no room, and holds a title as text', async (tab) => {
  await tab.open('/')
  await tab.run(() => {
    Object.defineProperty(document, 'title', { get: () => '<b>Bold</b>', set() {} })
  })
  await tab.push('/lazy')
  await tab.expectAnnounced('<b>Bold</b>')
  const size = await tab.run(() => {
    const { offsetWidth, offsetHeight } = document.querySelector('[aria-live]')
    return [offsetWidth, offsetHeight, document.documentElement.scrollHeight - innerHeight]
  })
  expect(size).toEqual([1, 1, 0])
})
