import { expect, test } from './test.js'

test('the blog opens a post by its slug, also after a reload', async ({ page, demos }) => {
  await page.goto(demos)
  await page.getByRole('link', { name: 'Blog' }).click()
  await expect(page.locator('h2')).toHaveText([
    'Points and frogs',
    'Over the hump',
    'What a switchyard does',
  ])

  await page.getByRole('link', { name: 'Over the hump' }).click()
  await expect(page).toHaveURL(`${demos}/blog/#/posts/over-the-hump`)
  await page.reload()
  await expect(page.locator('h1')).toHaveText('Over the hump')
  await expect(page).toHaveTitle('Over the hump')
  await page.goBack()
  await expect(page).toHaveTitle('Yard Notes')
})

test('the blog says so when an address has no page', async ({ page, demos }) => {
  for (const path of ['/posts/nothing', '/some/other/page', '/posts/100%', '/posts/__proto__']) {
    await page.goto(`${demos}/blog/#${path}`)
    await expect(page.getByText(`There is nothing at ${path}`)).toBeVisible()
    await expect(page).toHaveTitle('Not found')
  }
})
