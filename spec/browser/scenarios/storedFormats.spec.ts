import { readFileSync } from 'node:fs'
import { expect } from '../support/scenario.js'
import { scenario, type Tab } from './Tab.js'

const SCROLL_KEY = 'switchyard:scroll:1'

// Open tabs outlive a deploy, so each later version must read what this one has stored.
const stored = JSON.parse(readFileSync(new URL('storedFormat1.json', import.meta.url), 'utf8'))

/** Opens /a afresh, with what an earlier page has left in the entry and in storage. */
async function openWith(tab: Tab, entry: unknown, scroll: string) {
  await tab.open('/a')
  await tab.run(
    ([entry, key, scroll]) => {
      router.destroy()
      history.scrollRestoration = 'manual'
      history.replaceState(entry, '')
      sessionStorage.setItem(key, scroll)
    },
    [entry, SCROLL_KEY, scroll],
  )
  await tab.reload()
  await tab.expectAt('/a', 'A')
}

const only = { only: ['history mode'] }

scenario(
  'an entry and scroll positions of format 1 are read, and written alike',
  async (tab) => {
    const { switchyard } = stored.entry
    await openWith(tab, stored.entry, JSON.stringify(stored.scroll))
    await tab
      .expect(() => {
        const { state, referrer } = router.current.location
        return { state, referrer }
      })
      .toEqual({ state: switchyard.state, referrer: switchyard.referrer })
    await tab.expectScroll(1234)
    await tab.expectScroll(56, '[data-scroll-key=menu]')

    await tab.push('/a', { state: switchyard.state })
    await tab.reload()
    expect(await tab.run(() => history.state)).toEqual(stored.entry)
    expect(await tab.run((key) => JSON.parse(sessionStorage[key]), SCROLL_KEY)).toEqual(
      stored.scroll,
    )
  },
  only,
)

scenario(
  'damaged and unknown formats are passed over',
  async (tab) => {
    const { key } = stored.entry.switchyard
    for (const scroll of ['{bad', '7', `[["${key}",[1]]]`, `[["${key}",[["document"]]]]`]) {
      await openWith(tab, stored.entry, scroll)
      await tab.expectScroll(0)
    }
    await openWith(tab, { switchyard: { format: 2 } }, '[]')
    expect(await tab.push('/b')).toBe('done')
  },
  only,
)

scenario(
  'only the positions of the latest hundred entries are stored',
  async (tab) => {
    const many = Array.from({ length: 100 }, (_, key) => [`${key}`, [['document', 0, key]]])
    await openWith(tab, null, JSON.stringify(many))
    await tab.push('/b')
    await tab.reload()
    const keys = await tab.run(
      (key) => JSON.parse(sessionStorage[key]).map(([key]) => key),
      SCROLL_KEY,
    )
    expect([keys.length, keys[0]]).toEqual([100, '2'])
  },
  only,
)
