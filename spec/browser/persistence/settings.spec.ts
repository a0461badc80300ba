import { expect, test } from '../support/test.js'

async function fillIn(page) {
  await page.getByLabel('Name').fill('Ada')
  await page.getByLabel('Dark').check()
}

async function expectForm(page, name, isDark) {
  await expect(page.getByLabel('Name')).toHaveValue(name)
  await expect(page.getByLabel('Dark')).toBeChecked({ checked: isDark })
}

test('bound inputs survive a reload, and never change the defaults', async ({ page, serve }) => {
  await page.goto((await serve('settings')).url())
  for (const button of ['Sign out', 'Sign out', 'Reset', 'Reset']) {
    await fillIn(page)
    await page.getByRole('button', { name: button }).click()
    await expectForm(page, '', false)
  }
  await fillIn(page)
  await page.reload()
  await expectForm(page, 'Ada', true)

  await page.getByRole('button', { name: 'Sign out' }).click()
  await page.reload()
  await expectForm(page, '', false)
})

test('a reset removes the key, and reaches another tab', async ({ page, context, serve }) => {
  const other = await context.newPage()
  const site = await serve('settings')
  for (const tab of [page, other]) await tab.goto(site.url())
  await fillIn(page)
  await expectForm(other, 'Ada', true)

  await page.getByRole('button', { name: 'Reset' }).click()
  await expectForm(other, '', false)
  await other.reload()
  await expectForm(other, '', false)
  expect(await other.evaluate(() => localStorage.length)).toBe(0)
})

test('a Computed in a component warns when a rune that it read changes', async ({
  page,
  serve,
}) => {
  const warnings = []
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()))
  await page.goto((await serve('settings')).url())
  await fillIn(page)
  await expect(page.getByRole('status')).toHaveText('Hello, Ada')
  expect(warnings).toEqual([])

  await page.getByRole('button', { name: 'Be brief' }).click()
  await expect.poll(() => warnings).toEqual([expect.stringContaining('Use $derived')])
})
