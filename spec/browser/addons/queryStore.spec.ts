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
