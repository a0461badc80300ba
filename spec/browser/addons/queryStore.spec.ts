import { expect, test } from '../support/scenario.js'

const field = () => {
  const input = document.querySelector('input')
  return {
    text: input.value,
    caret: input.selectionStart,
    hasFocus: document.activeElement === input,
  }
}

for (const mode of ['history', 'hash']) {
  test(`typing under a slow load keeps text, caret, scroll and entry in ${mode} mode`, async ({
    driver,
    serve,
  }) => {
    const app = await serve('app', { config: { mode, loadTime: 40 } })
    const urlOf = (path) => app.url(mode === 'hash' ? '/#' + path : path)
    await driver.goto(urlOf('/search?utm=a,b&q=so'))
    await driver.click('input')
    const entries = await driver.evaluate(() => (scrollTo(0, 700), history.length))
    await driver.press('End')
    await driver.type(' paulo')
    await driver.evaluate(() => document.querySelector('input').setSelectionRange(1, 1))
    await driver.type('a&')

    await expect.poll(() => driver.url()).toBe(urlOf('/search?utm=a,b&q=sa%26o+paulo'))
    expect(await driver.evaluate(field)).toEqual({ text: 'sa&o paulo', caret: 3, hasFocus: true })
    expect(await driver.evaluate(() => [scrollY, history.length])).toEqual([700, entries])

    await driver.click('#home')
    await expect.poll(() => driver.evaluate(() => document.title)).toBe('Home')
    await driver.back()
    await expect
      .poll(() => driver.evaluate(() => document.querySelector('input')?.value))
      .toBe('sa&o paulo')
  })
}

test('a held key stays under the limit on history writes, so links still work', async ({
  driver,
  serve,
}) => {
  const app = await serve('app')
  await driver.goto(app.url('/search'))
  await driver.click('input')
  const { writes, seconds } = await driver.evaluate(async () => {
    const input = document.querySelector('input')
    const start = performance.now()
    let writes = 0
    window.router.on('updated', () => writes++)
    for (let i = 0; i < 250; i++) {
      input.value += 'x'
      input.dispatchEvent(new Event('input', { bubbles: true }))
      await new Promise((resolve) => setTimeout(resolve))
    }
    return { writes, seconds: (performance.now() - start) / 1000 }
  })
  expect(writes).toBeLessThanOrEqual(31 + 4 * seconds)
  await expect.poll(() => driver.url()).toBe(app.url('/search?q=' + 'x'.repeat(250)))

  await driver.type('yz')
  await driver.click('#home')
  await driver.evaluate(() => new Promise((resolve) => setTimeout(resolve, 400)))
  expect(await driver.url()).toBe(app.url('/'))
})

test('a write goes by the real address, after a script has rewritten it', async ({
  driver,
  serve,
}) => {
  const app = await serve('app')
  await driver.goto(app.url('/search?code=x#token'))
  await driver.click('input')
  const entries = await driver.evaluate(
    () => (history.replaceState({}, '', '/search?utm=1'), history.length),
  )
  await driver.type('a')
  await expect.poll(() => driver.url()).toBe(app.url('/search?utm=1&q=a'))
  expect(await driver.evaluate(() => history.length)).toBe(entries)
})

test('a debounced box loads once for a word, and Back during the pause wins', async ({
  driver,
  serve,
}) => {
  const app = await serve('app')
  const shown = () => [
    location.search,
    document.querySelector('input')?.value,
    document.querySelector('h1').textContent,
  ]
  const typeAtOnce = (word) => {
    const input = document.querySelector('input')
    for (const letter of word) {
      input.value += letter
      input.dispatchEvent(new Event('input', { bubbles: true }))
    }
    if (word === 'late') history.back()
  }
  await driver.goto(app.url('/typed?q=a'))
  await driver.click('#clear')
  await expect.poll(() => driver.evaluate(shown)).toEqual(['', '', 'Found: '])

  await driver.evaluate(typeAtOnce, 'paris')
  await expect.poll(() => driver.evaluate(shown)).toEqual(['?q=paris', 'paris', 'Found: paris'])
  await driver.evaluate(typeAtOnce, 'late')
  await expect.poll(() => driver.evaluate(shown)).toEqual(['?q=a', 'a', 'Found: a'])
  await driver.evaluate(() => new Promise((resolve) => setTimeout(resolve, 600)))
  expect(await driver.evaluate(() => window.searches)).toEqual(['a', '', 'paris', 'a'])
})
