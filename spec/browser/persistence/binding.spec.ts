import { expect, test } from './support.js'

test('what bound inputs have saved is on the screen, and is there after a reload', async ({
  page,
}) => {
  const rows = [1, 'loose'].map((id) => ({ id, text: '', tags: [''] }))
  const show = () => page.evaluate((rows) => showNotes({ rows }), rows)
  const field = (label) => page.getByLabel(label, { exact: true })
  await show()

  await field('Text').pressSequentially('a b')
  await field('Tag').fill('home')
  await field('Loose').fill('in place')
  for (const text of ['first', 'second']) {
    await field('Draft').fill(text)
    await field("Draft's tag").fill(text)
    await page.getByText('Save').click()
  }
  await field("Draft's tag").fill('not saved')

  const shown = 'a b/home in place/ second/second'
  await expect(page.locator('output')).toHaveText(shown)
  expect(await page.evaluate(() => tab.flush())).toBe('flushed')
  await page.reload()
  await show()
  await expect(page.locator('output')).toHaveText(shown)
})
