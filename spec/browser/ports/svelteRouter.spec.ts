import { expect, test } from './test.js'

test('an app does the same after its port from @danielsharkov/svelte-router @long', async ({
  page,
  onBoth,
}) => {
  const click = (name) => page.getByText(name, { exact: true }).click()

  async function journey(url) {
    async function expectPage(heading, path) {
      await expect(page.getByRole('heading')).toHaveText(heading)
      await expect(page).toHaveURL(url(path))
    }

    await page.goto(url('/'))
    await expect(page.getByRole('heading')).toHaveText('Garden')
    await expect(page.locator('#routes')).toHaveText('home plant shed pond gate lost')
    await expect(page.locator('#share')).toHaveText('/garden/plants/ivy')

    await click('Fern')
    await expectPage('fern, size any', '/plants/fern')
    await click('Watered 0')
    await expect(page.getByText('Watered 1')).toBeVisible()
    await click('Moss')
    await expectPage('moss, size any', '/plants/moss')
    await expect(page.getByText('Watered 0')).toBeVisible()

    await click('Pond')
    await expect(page.locator('#arrival')).toHaveText('plant')
    await expectPage('moss, size any', '/plants/moss')

    await click('Large moss')
    await expect(page.getByRole('heading')).toHaveText('moss, size l')
    await click('Shed')
    await expect(page.locator('#arrival')).toHaveText('gate')
    await expectPage('Gate', '/gate')
    await page.goBack()
    await expect(page.getByRole('heading')).toHaveText('moss, size l')

    await page.goto(url('/Gate'))
    await expectPage('Lost', '/Gate')
  }

  await onBoth('svelteRouter', journey, { basePath: '/garden' })
})
