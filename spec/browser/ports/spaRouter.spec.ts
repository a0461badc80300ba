import { expect, test } from './test.js'

test('an app does the same after its port from svelte-spa-router @long', async ({
  page,
  onBoth,
}) => {
  const named = (name) => page.getByText(name, { exact: true })

  await onBoth('spaRouter', async (url) => {
    async function expectPage(heading, path) {
      await expect(page.getByRole('heading')).toHaveText(heading)
      await expect(page).toHaveURL(url(`/#${path}`))
    }

    await page.goto(url('/#/'))
    await expectPage('Kitchen', '/')
    await named('All recipes').click()
    await expectPage('Recipes', '/recipes')
    await expect(named('All recipes')).toHaveCSS('font-weight', '700')
    await named('Toast').click()
    await expectPage('toast, all steps', '/recipes/toast')
    await expect(named('Toast')).toHaveCSS('font-weight', '700')
    await expect(named('All recipes')).toHaveCSS('font-weight', '400')

    await named('Stir the soup').click()
    await expectPage('soup, step 2', '/recipes/soup/2?serves=4')
    await expect(page.locator('#where')).toHaveText('/recipes/soup/2 [serves=4]')

    await named('Open the pantry').click()
    await expectPage('Sign in', '/sign-in')
    await named('Back').click()
    await expectPage('soup, step 2', '/recipes/soup/2?serves=4')
    await named('I am Ann').click()
    await named('Open the pantry').click()
    await expectPage('Pantry', '/pantry')

    for (const [path, heading] of [
      ['/files/cakes/lemon%20tart.pdf', 'File cakes/lemon tart.pdf'],
      ['/issues/12/cover', 'Issue 12'],
      ['/cellar', 'Lost'],
    ]) {
      await page.goto(url(`/#${path}`))
      await expectPage(heading, path)
    }
  })
})
