import { expect as baseExpect, test as base } from '../support/test.js'
import { Atlas } from './Atlas.js'

/** Loading 135,233 cities can take a while on a machine that is busy with other things. */
export const expect = baseExpect.configure({ timeout: 20_000 })

export const test = base.extend<{ atlas: Atlas }>({
  async atlas({ page, demos }, use, testInfo) {
    testInfo.setTimeout(180_000)
    await use(new Atlas(page, demos))
  },
})
