import { expect, test } from '../support/scenario.js'

test.use({ backForwardCache: true })

const heard = () => document.querySelector('output').textContent
const text = () => document.querySelector('input').value

test.beforeEach(async ({ driver, serve }) => {
  await driver.goto((await serve('app')).url('/start'))
})

test('evaluate takes an argument, awaits a result and passes on an error', async ({ driver }) => {
  expect(
    await driver.evaluate(async ({ n }) => [await n, innerWidth, innerHeight], { n: 1 }),
  ).toEqual([1, 1280, 720])
  await expect(driver.evaluate(() => Promise.reject(new Error('no')))).rejects.toThrow(/no/)
})

test('clicks are trusted, and carry their modifiers', async ({ driver }) => {
  for (const [options, expected] of [
    [{ modifiers: ['Control', 'Shift'] }, 'trusted 0 ctrl shift'],
    [{ modifiers: ['Alt'] }, 'trusted 0 alt'],
    [{ modifiers: ['Meta'] }, 'trusted 0 meta'],
    [{}, 'trusted 0'],
  ]) {
    await driver.click('#record', options)
    await expect.poll(() => driver.evaluate(heard)).toBe(expected)
  }
})

test('the middle button clicks', async ({ driver, browserName }) => {
  test.skip(browserName === 'webkit', "WebKitGTK's driver releases any button as the left one")
  await driver.click('#record', { button: 'middle' })
  await expect.poll(() => driver.evaluate(heard)).toBe('trusted 1')
})

test('a click waits for its element, and scrolls to it', async ({ driver }) => {
  await driver.evaluate(() => {
    const button = document.querySelector('#record')
    button.style = 'position: absolute; top: 3000px'
    setTimeout(() => (button.id = 'late'), 200)
  })
  await driver.click('#late')
  await expect.poll(() => driver.evaluate(heard)).toBe('trusted 0')
})

test('hover puts the pointer on an element', async ({ driver }) => {
  await driver.hover('a')
  await expect.poll(() => driver.evaluate(() => !!document.querySelector('a:hover'))).toBe(true)
})

test('keys type, move the focus and activate', async ({ driver }) => {
  await driver.click('input')
  await driver.type('São Paulo!')
  await driver.press('Backspace')
  expect(await driver.evaluate(text)).toBe('São Paulo')
  await driver.press('Tab')
  await driver.press('Shift+Tab')
  await driver.press('Shift+Tab')
  await driver.press('Enter')
  await expect.poll(() => driver.url()).toMatch(/pushed$/)
})

test('the wheel scrolls', async ({ driver }) => {
  await driver.wheel(400)
  await expect.poll(() => driver.evaluate(() => scrollY)).toBe(400)
  await driver.wheel(-100)
  await expect.poll(() => driver.evaluate(() => scrollY)).toBe(300)
})

test('back, forward and reload move within a document', async ({ driver }) => {
  await driver.click('#push')
  await driver.back()
  await expect.poll(() => driver.url()).toMatch(/start$/)
  await driver.forward()
  await expect.poll(() => driver.url()).toMatch(/pushed$/)
  await driver.evaluate(() => (window.mark = true))
  await driver.reload()
  expect(await driver.evaluate(() => 'mark' in window)).toBe(false)
})

test('back returns although the page undoes it', async ({ driver }) => {
  await driver.click('#push')
  await driver.evaluate(() => {
    window.pops = 0
    addEventListener('popstate', () => window.pops++ || history.forward())
  })
  await driver.back()
  await expect
    .poll(() => driver.evaluate(() => [window.pops, location.pathname]))
    .toEqual([2, '/pushed'])
})

test('back restores a page from the back/forward cache', async ({ driver }) => {
  await driver.evaluate(() => addEventListener('pageshow', (e) => (window.restored = e.persisted)))
  await driver.click('a')
  await expect.poll(() => driver.url()).toMatch(/other$/)
  await driver.back()
  await expect.poll(() => driver.evaluate(() => window.restored)).toBe(true)
  await driver.click('#push')
  await expect.poll(() => driver.url()).toMatch(/pushed$/)
  await driver.back()
  await expect.poll(() => driver.url()).toMatch(/start$/)
})

test('windows that a page opens are counted and closed', async ({ driver }) => {
  await driver.evaluate(() => (document.querySelector('a').target = '_blank'))
  await driver.click('a')
  await expect.poll(() => driver.windowCount()).toBe(2)
  await driver.closeOtherWindows()
  expect(await driver.windowCount()).toBe(1)
  await driver.click('#push')
  await expect.poll(() => driver.url()).toMatch(/pushed$/)
})

test('an app opens from a file', async ({ driver, fileUrl }) => {
  await driver.goto(await fileUrl('app'))
  await driver.click('#record')
  await expect.poll(() => driver.evaluate(heard)).toBe('trusted 0')
})

test('errors are collected', async ({ driver, errors }) => {
  errors.allow(/logged|thrown|rejected/)
  await driver.evaluate(() => {
    const script = document.createElement('script')
    script.text = `console.error('logged'); Promise.reject(new Error('rejected')); throw new Error('thrown')`
    document.head.append(script)
  })
  await expect
    .poll(() =>
      errors.seen
        .join()
        .match(/logged|thrown|rejected/g)
        ?.sort(),
    )
    .toEqual(['logged', 'rejected', 'thrown'])
})
