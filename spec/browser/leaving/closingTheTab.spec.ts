import { expect, test } from '../support/test.js'

test('the browser asks before it closes a dirty tab, and only then', async ({ page, serve }) => {
  await page.goto((await serve('../scenarios/app')).url('/a'))
  // Browsers never ask on a page that the user has not touched.
  await page.click('#first')
  await page.evaluate(() => {
    window.isDirty = new kit.Store(true)
    router.addBeforeLeaveHook(() => true, { isDirty })
  })

  const asked = page.waitForEvent('dialog')
  await page.close({ runBeforeUnload: true })
  const dialog = await asked
  expect(dialog.type()).toBe('beforeunload')
  await dialog.dismiss()
  await expect(page.locator('h1')).toHaveText('A')

  const dialogs = []
  page.on('dialog', (dialog) => dialogs.push(dialog.accept()))
  await page.evaluate(() => isDirty.set(false))
  await Promise.all([page.waitForEvent('close'), page.close({ runBeforeUnload: true })])
  expect(dialogs).toEqual([])
})
