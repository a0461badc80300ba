import { test } from '../support/scenario.js'
import { openEmbedded } from './embedded/open.js'

for (const [setting, config] of Object.entries({
  'in the document': {},
  'in a scrollingElement': { scrollingElement: 'main' },
  'after an outro': { outro: 100 },
  'in a view transition': { transition: 'view' },
})) {
  test(`a view's own scroll stands ${setting}`, async ({ driver, serve }) => {
    const scroller = config.scrollingElement ?? 'html'
    const tab = await openEmbedded({ driver, serve }, '/', config)
    // The very position that the view will ask for, so that comparing positions would not tell.
    await tab.scrollTo(3000, scroller)
    await tab.push('/chat/one')
    await tab.expectFocus('Chat')
    await tab.expectScroll(3000, scroller)

    await tab.scrollTo(700, scroller)
    await tab.push('/chat/two?behavior=smooth')
    await tab.expectScroll(3000, scroller)
    await tab.push('/chat/quiet')
    await tab.expectScroll(0, scroller)

    // Where the user was still counts for more.
    await tab.go(-2)
    await tab.expectScroll(700, scroller)
  })
}
