import { expect, test } from '../support/scenario.js'
import { scenario, type Tab } from './Tab.js'

/** Adds a leave hook that refuses until `mayLeave` is set, and lists the paths it is asked about. */
const guard = (tab: Tab) =>
  tab.run(() => {
    window.asked = []
    router.addBeforeLeaveHook(async ({ to }) => {
      asked.push(to.path)
      await gates.pass('answer')
      return Boolean(window.mayLeave)
    })
  })

const allow = (tab: Tab) => tab.run(() => (window.mayLeave = true))

async function expectRefused(tab: Tab, paths: string[], url: string, heading: string) {
  await tab.expect(() => asked).toEqual(paths)
  await tab.expectAt(url, heading)
  expect(await tab.run(() => asked)).toEqual(paths)
}

async function openThree(tab: Tab) {
  await tab.open('/a')
  await tab.push('/b')
  await tab.push('/c')
}

scenario('a refused jump asks once, and puts back the URL and the position', async (tab) => {
  await openThree(tab)
  await tab.scrollTo(700)
  await guard(tab)
  await tab.go(-2)
  await expectRefused(tab, ['/a'], '/c', 'C')
  await tab.expectScroll(700)
  await allow(tab)
  await tab.go(-1)
  await tab.expectAt('/b', 'B')
  await tab.go(-1)
  await tab.expectAt('/a', 'A')
})

scenario('a leave hook stops links, Back and Forward, also after a reload', async (tab) => {
  await openThree(tab)
  await tab.go(-1)
  await tab.expectAt('/b', 'B')
  await tab.reload()
  await guard(tab)
  await tab.driver.click('#to-home')
  await expectRefused(tab, ['/'], '/b', 'B')
  await tab.go(-1)
  await expectRefused(tab, ['/', '/a'], '/b', 'B')
  await tab.go(1)
  await expectRefused(tab, ['/', '/a', '/c'], '/b', 'B')
  await tab.push('/b?q=1#install', { replace: true })
  await expectRefused(tab, ['/', '/a', '/c'], '/b?q=1#install', 'B')
  await allow(tab)
  await tab.go(1)
  await tab.expectAt('/c', 'C')
})

scenario('Back again while the question is open is undone as a whole', async (tab) => {
  await openThree(tab)
  await guard(tab)
  await tab.run(() => gates.close('answer'))
  await tab.go(-1)
  await tab.expect(() => asked).toEqual(['/b'])
  await tab.go(-1)
  await tab.expect(() => router.current.pending.name).toBe('a')
  await tab.run(() => gates.open('answer'))
  await tab.expectAt('/c', 'C')
  await allow(tab)
  await tab.go(-1)
  await tab.expectAt('/b', 'B')
})

scenario(
  'a refused jump is undone across anchors and the entries of other scripts',
  async (tab) => {
    await tab.open('/a')
    await tab.driver.click('#anchor')
    await tab.expectAt('/a#install', 'A')
    await tab.run(() => history.pushState({ ...history.state, modal: true }, ''))
    await tab.push('/b')
    await tab.run(() => history.pushState('a string', ''))
    await tab.push('/c')
    await guard(tab)
    await tab.go(-5)
    await expectRefused(tab, ['/a'], '/c', 'C')
    await tab.go(-3)
    await expectRefused(tab, ['/a', '/a'], '/c', 'C')
    await allow(tab)
    await tab.go(-2)
    await tab.expectAt('/b', 'B')
  },
)

scenario('a refused jump is undone when the browser has dropped old entries', async (tab) => {
  await tab.open('/')
  await tab.run(async () => {
    for (let id = 1; id <= 55; id++) await router.push('user', { id })
  })
  await guard(tab)
  await tab.go(-3)
  await expectRefused(tab, ['/user/52'], '/user/55', 'User')
  await allow(tab)
  await tab.go(-1)
  await tab.expectAt('/user/54', 'User')
})

scenario(
  'an address that is edited by hand is followed, or put back if refused',
  async (tab) => {
    await tab.open('/a')
    await tab.run(() => (location.hash = '/b'))
    await tab.expectAt('/b', 'B')
    await guard(tab)
    await tab.run(() => (location.hash = '/c'))
    await expectRefused(tab, ['/c'], '/b', 'B')
    await tab.run(() => location.replace('#/user'))
    await expectRefused(tab, ['/c', '/user'], '/b', 'B')
    await allow(tab)
    await tab.go(-1)
    await tab.expectAt('/a', 'A')
  },
  { only: ['hash mode'] },
)

scenario('closing the tab is questioned only while something is dirty', async (tab) => {
  const isQuestioned = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }))
  await tab.open('/')
  await tab.run(() => {
    window.isDirty = new kit.Store(false)
    window.removeHook = router.addBeforeLeaveHook(() => true, { isDirty })
    router.addBeforeLeaveHook(() => true, { isDirty: () => Boolean(window.hasDraft) })
  })
  expect(await tab.run(isQuestioned)).toBe(false)
  await tab.run(() => isDirty.set(true))
  expect(await tab.run(isQuestioned)).toBe(true)
  await tab.run(() => removeHook())
  expect(await tab.run(isQuestioned)).toBe(false)
  await tab.run(() => (window.hasDraft = true))
  await tab.expect(isQuestioned).toBe(true)
  await tab.run(() => (window.hasDraft = false))
  expect(await tab.run(isQuestioned)).toBe(false)
})

scenario(
  'a refused location.replace in the middle of the list is not taken for a push',
  async (tab) => {
    await openThree(tab)
    test.skip(await tab.run(() => !window.navigation), 'Only the Navigation API tells them apart.')
    await tab.go(-2)
    await tab.expectAt('/a', 'A')
    await guard(tab)
    await tab.run(() => location.replace('#/lazy'))
    await expectRefused(tab, ['/lazy'], '/a', 'A')
    await allow(tab)
    await tab.go(1)
    await tab.expectAt('/b', 'B')
  },
  { only: ['hash mode'] },
)
