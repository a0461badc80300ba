import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'

export const LATENCY_MS = 150
export const DEBOUNCE_MS = 200

export const STEPS = {
  open: "List to a row's page, with no hover",
  hover: 'Hover for 300 ms, then click, on a page that is not cached',
  back: 'Back to the list',
  edit: 'Edit a row that is in 20 cached lists',
  type: `Type five letters, from the last key, with a debounce of ${DEBOUNCE_MS} ms`,
}

/** With no search at all, 20 lists that each start with Shanghai and have a total of their own. */
export const SEARCHES = 's h a n g i sh ha an ng gh ai sha han ang ngh gha hai shan'.split(' ')

const FIRST_NAME = 'tbody tr:first-child a'
const FIRST_STAR = 'tbody tr:first-child button'

/** In the page: times from the user's last act until `selector` holds `text` and is laid out. */
function watch([selector, text]) {
  const stop = new AbortController()
  let [start, frames] = [0, 0]
  globalThis.startClock = () => ([start, frames] = [performance.now(), 0])
  for (const type of ['click', 'input']) {
    addEventListener(type, globalThis.startClock, { capture: true, signal: stop.signal })
  }
  requestAnimationFrame(function count() {
    frames++
    if (!stop.signal.aborted) requestAnimationFrame(count)
  })

  globalThis.shown = new Promise((resolve, reject) => {
    setTimeout(reject, 10_000, new Error(`"${text}" never showed in ${selector}`))
    const observer = new MutationObserver(() => {
      if (document.querySelector(selector)?.textContent.trim() !== text) return
      observer.disconnect()
      stop.abort()
      void document.body.offsetHeight
      resolve({ time: performance.now() - start, frames })
    })
    const everything = { subtree: true, childList: true, characterData: true, attributes: true }
    observer.observe(document.body, everything)
  })
}

/** In the page, so that the gaps between keys are on the same clock as the debounce. */
async function typeOver(input, text) {
  input.focus()
  input.select()
  for (const letter of text) {
    await new Promise((resolve) => setTimeout(resolve, 60))
    document.execCommand('insertText', false, letter)
  }
}

/** Clicks with no pointer, and so with no hover. */
const click = (page, selector) => page.$eval(selector, (element) => element.click())

async function search(page, text, total) {
  await page.fill('input', text)
  await page.waitForFunction((total) => document.querySelector('output').value === total, total)
}

/**
 * Takes each of the steps once, in a fresh load of the page, and gives their `{ time, frames,
 * requests }`. `totals` has the number of matches for each search.
 */
export async function journey(page, server, totals) {
  async function measure(selector, text, act) {
    await server.idle()
    server.latency = LATENCY_MS
    server.requests = 0
    await page.evaluate(watch, [selector, text])
    await act()
    const shown = await page.evaluate(() => globalThis.shown)
    await server.idle()
    server.latency = 0
    return { ...shown, requests: server.requests }
  }

  await page.goto(new URL('/', page.url()).href)
  await page.waitForSelector(FIRST_NAME)

  const open = await measure('h1', 'Shanghai', () => click(page, FIRST_NAME))

  const hover = await measure('h1', 'Reykjavík', async () => {
    await page.hover('nav a')
    await sleep(300)
    await page.mouse.down()
    await page.mouse.up()
  })
  await page.mouse.move(600, 0)

  const back = await measure(FIRST_NAME, 'Shanghai', () =>
    page.evaluate(() => (globalThis.startClock(), history.go(-2))),
  )

  for (const text of SEARCHES) await search(page, text, totals.get(text))
  const edit = await measure(`${FIRST_STAR}[aria-pressed=true]`, 'Favourite', () =>
    click(page, FIRST_STAR),
  )

  const type = await measure(FIRST_NAME, 'Paris', () => page.$eval('input', typeOver, 'paris'))

  // Leaves the server as it was, and proves the edit's "at once": no answer comes from here on.
  await search(page, '', totals.get(''))
  await server.idle()
  await page.evaluate(() => {
    const send = fetch
    globalThis.fetch = (...request) => send(...request).finally(() => new Promise(() => {}))
  })
  await click(page, FIRST_STAR)
  for (const text of [...SEARCHES, '']) {
    await search(page, text, totals.get(text))
    assert.equal(await page.textContent(FIRST_NAME), 'Shanghai')
    assert.equal(await page.getAttribute(FIRST_STAR, 'aria-pressed'), 'false', `list "${text}"`)
  }

  return { open, hover, back, edit, type }
}
