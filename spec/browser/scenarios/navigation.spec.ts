import { expect } from '../support/scenario.js'
import { scenario } from './Tab.js'

const historyLength = () => history.length

scenario('links, Back, Forward and jumps keep the view and the URL together', async (tab) => {
  const { driver } = tab
  await tab.open('/a')
  await tab.run(() => (window.isSameDocument = true))
  await driver.click('#to-b')
  await tab.expectAt('/b', 'B')
  await driver.click('#to-lazy')
  await tab.expectAt('/lazy', 'Lazy')
  await driver.back()
  await tab.expectAt('/b', 'B')
  await driver.forward()
  await tab.expectAt('/lazy', 'Lazy')
  await tab.run(() => router.go(-2))
  await tab.expectAt('/a', 'A')
  expect(await tab.run(() => window.isSameDocument)).toBe(true)
})

scenario('a newer navigation wins over one whose hook is slow', async (tab) => {
  await tab.open('/')
  const length = await tab.run(historyLength)
  const seen = await tab.run(async () => {
    const asked = Promise.withResolvers()
    gates.close('a')
    router.addBeforePushHook('slow', async ({ pendingRoute, signal }) => {
      asked.resolve(signal)
      await gates.pass(pendingRoute.name)
      return true
    })
    const first = router.push('a')
    const signal = await asked.promise
    const second = await router.push('b')
    gates.open('a')
    return [(await first).status, signal.aborted, second.status]
  })
  expect(seen).toEqual(['superseded', true, 'done'])
  await tab.rest()
  await tab.expectAt('/b', 'B')
  expect(await tab.run(historyLength)).toBe(length + 1)
})

scenario('a refusal, a loop and a throw each leave the old view', async (tab, { errors }) => {
  errors.allow(/redirects|Boom|^Error|RouterError/)
  await tab.open('/')
  const length = await tab.run(historyLength)
  const seen = await tab.run(async () => {
    const shown = []
    router.on('updated', ({ name }) => shown.push(name))
    async function tryWith(...hooks) {
      const removers = hooks.map((hook, id) => router.addBeforePushHook(`${id}`, hook))
      const { status } = await router.push('a')
      for (const remove of removers) remove()
      return status
    }
    const toB = ({ pendingRoute }) => pendingRoute.name !== 'a' || '/b'
    const refused = await tryWith(toB, ({ pendingRoute }) => pendingRoute.name !== 'b')
    const looped = await tryWith(toB, ({ pendingRoute }) => pendingRoute.name !== 'b' || '/a')
    const chain = router.current.error.message
    const boom = new Error('Boom')
    const thrown = await tryWith(() => Promise.reject(boom))
    return [refused, looped, chain, thrown, router.current.error === boom, shown]
  })
  const chain = expect.stringContaining('/a → /b → /a')
  expect(seen).toEqual(['cancelled', 'failed', chain, 'failed', true, []])
  await tab.expectAt('/', 'Home')
  expect(await tab.run(historyLength)).toBe(length)
})

scenario('Back twice across a slow route ends with the view and URL agreeing', async (tab) => {
  await tab.open('/a')
  await tab.push('/slow')
  await tab.push('/c')
  await tab.run(() => gates.close('slow'))
  await tab.go(-1)
  await tab.expect(() => router.current.pending?.name).toBe('slow')
  await tab.go(-1)
  await tab.expectAt('/a', 'A')
  await tab.run(() => gates.open('slow'))
  await tab.rest()
  await tab.expectAt('/a', 'A')
  await tab.go(2)
  await tab.expectAt('/c', 'C')
})

scenario('a click that overtakes a slow Back follows the page that was on screen', async (tab) => {
  await tab.open('/slow')
  await tab.push('/a')
  await tab.run(() => gates.close('slow'))
  await tab.go(-1)
  await tab.expect(() => router.current.pending?.name).toBe('slow')
  await tab.driver.click('#to-b')
  await tab.expectAt('/b', 'B')
  await tab.go(-1)
  await tab.expectAt('/a', 'A')
})

scenario('a plain anchor link scrolls, with no remount and no miss', async (tab, { driver }) => {
  await tab.open('/')
  await tab.push('/a?q=1', { state: { n: 1 } })
  await tab.run(() => (document.querySelector('article').id = 'kept'))
  await tab.scrollTo(300)
  await driver.click('#anchor')
  await tab.expectAt('/a?q=1#install', 'A')
  await tab.expectScroll(1500)
  expect(await tab.run(() => router.current.location.state)).toEqual({ n: 1 })

  await tab.go(-1)
  await tab.expectAt('/a?q=1', 'A')
  await tab.expectScroll(300)
  await tab.go(1)
  await tab.expectAt('/a?q=1#install', 'A')
  await tab.expectScroll(1500)

  await tab.scrollTo(100)
  await driver.click('#anchor')
  await tab.expectScroll(1500)
  expect(await tab.run(() => document.querySelector('article').id)).toBe('kept')
  await tab.reload()
  await tab.expectAt('/a?q=1#install', 'A')
})

scenario('$state is stored as a snapshot, and a function is refused', async (tab) => {
  await tab.open('/')
  await tab.run(async () => {
    const { draft } = app
    await router.push('user', draft, {}, { state: { draft, at: new Date(5), ids: new Set([1]) } })
    await router.push('files', { path: draft.tags }, { tag: draft.tags }, { state: draft })
    draft.id = 'bob'
    draft.author.name = 'Bob'
    draft.tags.push('y')
  })
  const draft = { id: 'ann', tags: ['x'], author: { name: 'Ann' } }
  expect(await tab.run(() => router.current.location.state)).toEqual(draft)

  const refusals = await tab.run(() => {
    const refuse = (state) => router.pushPath('/b', { state }).catch((error) => error.code)
    return Promise.all([{ save() {} }, { element: document.body }].map(refuse))
  })
  expect(refusals).toEqual(['invalid-state', 'invalid-state'])
  await tab.expectAt('/files/x?tag=x', 'Files')

  await tab.reload()
  await tab.go(-1)
  await tab.expectAt('/user/ann', 'User')
  const stored = await tab.run(() => {
    const { draft, at, ids } = router.current.location.state
    return [draft, at.getTime(), ids.has(1)]
  })
  expect(stored).toEqual([draft, 5, true])
})

scenario('an import that rejects once shows the error, and loads on the next try', async (tab) => {
  await tab.open('/')
  await tab.run(() => {
    let tries = 0
    const lazyComponent = async () => {
      if (!tries++) throw new Error('The network is down.')
      return home.component
    }
    const [home] = router.current.location.matched
    router.on('error', () => {})
    router.addRoutes({ flaky: { path: '/flaky', lazyComponent, props: { title: 'Flaky' } } })
  })
  expect(await tab.push('/flaky')).toBe('failed')
  await tab
    .expect(() => document.querySelector('main').textContent.trim())
    .toBe('The network is down.')
  expect(await tab.push('/flaky')).toBe('done')
  await tab.expectAt('/flaky', 'Flaky')
})

scenario(
  'the referrer survives replace, reload and Back, and backOr stays in the app',
  async (tab) => {
    const referrer = () => router.current.location.referrer
    const ann = { name: 'user', path: '/user/ann', params: { id: 'ann' }, urlQuery: { tab: '2' } }
    await tab.open('/user/ann?tab=2')
    await tab.push('/a')
    await tab.push('/b', { replace: true })
    await tab.push('/c')
    await tab.reload()
    await tab.expect(referrer).toMatchObject({ name: 'b' })
    await tab.run(() => router.backOr('/'))
    await tab.expectAt('/b', 'B')
    await tab.reload()
    await tab.expect(referrer).toEqual(ann)
    await tab.run(() => router.backOr('/'))
    await tab.expectAt('/user/ann?tab=2', 'User')
    await tab.reload()
    await tab.expect(referrer).toBe(null)
    await tab.run(() => router.backOr('/'))
    await tab.expectAt('/', 'Home')
  },
)

scenario('backOr, called twice by a double click, stays in the app', async (tab) => {
  await tab.open('/a')
  await tab.push('/b')
  await tab.run(() => {
    router.addBeforePushHook('slow', () => new Promise((allow) => setTimeout(allow, 300, true)))
    for (const delay of [0, 0, 150]) setTimeout(() => router.backOr('/'), delay)
  })
  await tab.expectAt('/a', 'A')
  await tab.rest()
  await tab.expectAt('/a', 'A')
})

scenario('location.replace with an anchor keeps the state', async (tab) => {
  await tab.open('/a')
  await tab.push('/b', { state: 7 })
  await tab.run(() => location.replace('#install'))
  await tab.expectAt('/b#install', 'B')
  await tab.expect(() => router.current.location.state).toBe(7)
})

scenario(
  'the browser restores scroll again once the older and then the newer router has gone',
  async (tab) => {
    await tab.open('/a')
    const modes = await tab.run(async () => {
      const newer = createRouter()
      await newer.ready
      const before = history.scrollRestoration
      router.destroy()
      newer.destroy()
      return [before, history.scrollRestoration]
    })
    expect(modes).toEqual(['manual', 'auto'])
  },
  { only: ['history mode'] },
)

scenario('a hundred routers that are destroyed leave no listener', async (tab) => {
  await tab.open('/a')
  const { added, left, regions } = await tab.run(async () => {
    let listeners = []
    let added = 0
    const { addEventListener: add, removeEventListener: remove } = EventTarget.prototype
    const captures = (options) => Boolean(options?.capture ?? options === true)
    EventTarget.prototype.addEventListener = function (type, listener, options) {
      const key = [this ?? window, type, listener, captures(options)]
      if (!(this instanceof AbortSignal)) added += Math.sign(listeners.push(key))
      add.call(this, type, listener, options)
    }
    EventTarget.prototype.removeEventListener = function (type, listener, options) {
      const key = [this ?? window, type, listener, captures(options)]
      listeners = listeners.filter((other) => other.some((part, index) => part !== key[index]))
      remove.call(this, type, listener, options)
    }

    for (let count = 0; count < 100; count++) {
      const other = createRouter()
      other.addBeforeLeaveHook(() => true, { isDirty: () => true })
      if (count % 2) await other.ready
      other.destroy()
    }
    const regions = document.querySelectorAll('[aria-live]').length
    return { added, left: listeners.map(([, type]) => type), regions }
  })
  expect(added).toBeGreaterThan(100)
  expect({ left, regions }).toEqual({ left: [], regions: 1 })
  await tab.driver.click('#to-b')
  await tab.expectAt('/b', 'B')
})
