import { expect, test } from './test.js'

test('an app does the same after its port from svelte-entity-store @long', async ({
  page,
  onBoth,
}) => {
  const click = (name) => page.getByRole('button', { name }).click()
  const expectLines = (text) => expect(page.getByRole('paragraph')).toHaveText(text.split(' | '))

  await onBoth('entityStore', async (url) => {
    await page.goto(url('/?book=2'))
    await expectLines('3 books | Chosen: Emma | Unread: Candide Emma Walden | Short: Candide')
    await click('Finish it')
    await expectLines('3 books | Chosen: Emma | Unread: Candide Walden | Short: Candide')
    await click('Buy')
    await expectLines(
      '4 books | Chosen: Emma | Unread: Beloved Candide Walden | Short: Walden Candide Beloved',
    )
    await click('Give it away')
    await click('Finish all')
    await expectLines('3 books | Chosen: none | Unread: | Short: Walden Candide Beloved')
  })
})
