import { expect, test } from '../support/scenario.js'
import { openEmbedded } from './embedded/open.js'
import { scenario } from './Tab.js'

test('an anchor is revealed, as by a page load', async ({ driver, serve }) => {
  const shown = () => ({
    open: [...document.querySelectorAll('details[open]')].map(({ id }) => id),
    isHidden: document.querySelector('#folded').hasAttribute('hidden'),
  })
  const revealed = { open: ['outer', 'inner'], isHidden: false }
  const tab = await openEmbedded({ driver, serve }, '/')
  await tab.run(() => {
    window.matches = []
    addEventListener('beforematch', ({ target }) =>
      matches.push([target.id, target.hasAttribute('hidden')]),
    )
  })
  await tab.push('/items/1#question')
  await tab.expectScroll(2000)
  expect(await tab.run(shown)).toEqual({ open: [], isHidden: true })

  await tab.push('/faq#answer')
  await tab.expectScroll(2200)
  await tab.expectFocus('answer')
  expect(await tab.run(shown)).toEqual(revealed)
  expect(await tab.run(() => matches)).toEqual([['folded', true]])

  await tab.push('/#caf%C3%A9')
  await tab.expectFocus('caf%C3%A9')
  await tab.push('/#TOP')
  await tab.expectScroll(0)
  await tab.go(-2)
  await tab.expectScroll(2200)
  await tab.expect(shown).toEqual(revealed)
})

test('an anchor that is an <a> with no href gets the focus', async ({ driver, serve }) => {
  const tab = await openEmbedded({ driver, serve }, '/')
  await tab.push('/faq#by-id')
  await tab.expectFocus('by-id')
  await tab.push('/faq#by-name')
  await tab.expect(() => document.activeElement.getAttribute('name')).toBe('by-name')
  expect(await tab.run(() => document.querySelector('#by-id').hasAttribute('tabindex'))).toBe(false)
})

scenario('repeated clicks on a plain anchor add one entry', async (tab, { driver }) => {
  await tab.open('/')
  await tab.push('/a')
  await driver.click('#anchor')
  await tab.expectAt('/a#install', 'A')
  await tab.push('/b')
  await tab.go(-1)
  await tab.expectAt('/a#install', 'A')
  const length = await tab.run(() => history.length)
  for (let clicks = 0; clicks < 2; clicks++) {
    await tab.scrollTo(100)
    await driver.click('#anchor')
    await tab.expectScroll(1500)
  }
  await tab.expectAt('/a#install', 'A')
  expect(await tab.run(() => history.length)).toBe(length)
  await tab.go(1)
  await tab.expectAt('/b', 'B')
  await tab.go(-2)
  await tab.expectAt('/a', 'A')
})

scenario('a hash comes through a redirect as it was typed', async (tab) => {
  const hash = '#token=a%2Bb&state=x%26y%20z'
  await tab.open('/old' + hash)
  await tab.expectAt('/b' + hash, 'B')
})

scenario(
  'a title is announced again for another page that has it too',
  async (tab) => {
    await tab.open('/')
    await tab.push('/user/ann')
    await tab.expectAnnounced('Title of user')
    await tab.run(() => {
      const region = document.querySelector('[aria-live]')
      window.texts = []
      new MutationObserver(() => texts.push(region.textContent)).observe(region, {
        childList: true,
      })
    })
    await tab.push('/user/bob')
    await tab.expect(() => texts).toEqual(['', 'Title of user'])
  },
  { only: ['history mode'] },
)
