import type { Page } from '@playwright/test'
import { expect, test } from './test.js'

const items = (page: Page) => page.getByRole('list', { name: 'Todos' }).getByRole('listitem')
const button = (page: Page, name: string) => page.getByRole('button', { name })

async function add(page: Page, ...titles: string[]) {
  for (const title of titles) {
    await page.getByLabel('New todo').fill(title)
    await page.keyboard.press('Enter')
  }
}

test.beforeEach(({ page, demos }) => page.goto(`${demos}/todo/`))

test('todos are added, ticked, filtered by the hash and cleared', async ({ page, demos }) => {
  await add(page, '  Oil the points ', '   ', '<b>Sweep</b>', 'Paint')
  await expect(items(page)).toHaveText(['Oil the points', '<b>Sweep</b>', 'Paint'])
  await page.getByRole('checkbox', { name: 'Paint' }).check()
  await expect(page.getByRole('status')).toHaveText('2 items left')

  await page.getByRole('link', { name: 'Completed' }).click()
  await expect(page).toHaveURL(`${demos}/todo/#/completed`)
  await expect(items(page)).toHaveText(['Paint'])
  await page.goBack()
  await expect(items(page)).toHaveCount(3)

  await page.goto(`${demos}/todo/#/nonsense`)
  await expect(page).toHaveURL(`${demos}/todo/#/`)
  await button(page, 'Clear completed').click()
  await page.getByText('Mark all as complete').click()
  await expect(page.getByRole('status')).toHaveText('0 items left')
  await expect(items(page)).toHaveCount(2)
})

test('a todo is edited by mouse or keyboard, and removed when left empty', async ({ page }) => {
  const title = page.getByLabel('Title')
  await add(page, 'Sweep')
  await page.getByText('Sweep').dblclick()
  await title.fill('Sweep the yard')
  await title.press('Enter')
  await expect(page.getByRole('checkbox', { name: 'Sweep the yard' })).toBeFocused()

  await page.keyboard.press('Enter')
  await title.fill('Never mind')
  await title.press('Escape')
  await expect(items(page)).toHaveText(['Sweep the yard'])

  await page.getByText('Sweep the yard').dblclick()
  await title.fill('')
  await title.press('Enter')
  await expect(items(page)).toHaveCount(0)
})

test('each change is one step to undo and redo, and order is kept', async ({ page }) => {
  await add(page, 'One', 'Two', 'Three')
  await page.getByRole('checkbox', { name: 'One' }).check()
  await page.getByRole('checkbox', { name: 'Two' }).check()
  await button(page, 'Clear completed').click()
  await expect(items(page)).toHaveText(['Three'])

  await button(page, 'Undo').click()
  await expect(items(page)).toHaveText(['One', 'Two', 'Three'])
  await page.keyboard.press('Control+z')
  await expect(page.getByRole('checkbox', { name: 'Two' })).not.toBeChecked()
  await page.keyboard.press('Control+Shift+z')
  await button(page, 'Redo').click()
  await expect(items(page)).toHaveText(['Three'])
  await expect(button(page, 'Redo')).toBeDisabled()
})

test('todos show in a second tab and survive a reload', async ({ page, context, demos }) => {
  const second = await context.newPage()
  await second.goto(`${demos}/todo/#/active`)
  await add(page, 'One', 'Two')
  await expect(items(second)).toHaveText(['One', 'Two'])
  await second.getByRole('checkbox', { name: 'One' }).click()
  await expect(page.getByRole('checkbox', { name: 'One' })).toBeChecked()

  await page.reload()
  await expect(items(page)).toHaveText(['One', 'Two'])
  await expect(page.getByRole('status')).toHaveText('1 item left')
})
