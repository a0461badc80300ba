import { serveDemos } from '../../../demo/serveDemos.js'
import { expect as baseExpect, test as base } from '../support/test.js'
import { Atlas } from './Atlas.js'
import { Guide } from './Guide.js'

/** Loading 135,233 cities can take a while on a machine that is busy with other things. */
export const expect = baseExpect.configure({ timeout: 20_000 })

export const test = base.extend<{ atlas: Atlas; guideOrigin: string; guide: Guide }>({
  async atlas({ page, demos }, use, testInfo) {
    testInfo.setTimeout(180_000)
    await use(new Atlas(page, demos))
  },

  // `demos` builds them. The guide's server keeps what it is told, so each test has its own.
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  async guideOrigin({ demos, servers }, use) {
    const server = await serveDemos(0)
    servers.push(server)
    await use(server.origin)
  },

  guide: ({ page, guideOrigin }, use) => use(new Guide(page, guideOrigin)),
})
