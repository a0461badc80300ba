import { expect } from '../support/scenario.js'
import { scenario } from './Tab.js'

const link = (inside: string) => `<a href="HREF">${inside}</a>`
const inForm = (markup: string) => `<form onsubmit="return false">${markup}</form>`
const image = `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'/>`

/** The element with the id `t` is clicked. */
const markups = {
  text: link('<b id="t">text</b>'),
  stopped: link('<b id="t" onclick="event.stopPropagation()">text</b>'),
  button: inForm(link('<button id="t" type="button">text</button>')),
  'submit with no form': link('<button id="t">text</button>'),
  submit: inForm(link('<button><b id="t">text</b></button>')),
  reset: inForm(link('<input id="t" type="reset">')),
  checkbox: link('<input id="t" type="checkbox">'),
  radio: link('<input id="t" type="radio">'),
  field: link('<input id="t">'),
  label: link('<label><b id="t">text</b><input type="checkbox"></label>'),
  'label for nothing': link('<label id="t">text</label>'),
  summary: link('<details><summary id="t">text</summary>more</details>'),
  details: link('<details open><summary>text</summary><b id="t">more</b></details>'),
  'in a summary': `<details><summary>${link('<b id="t">text</b>')}</summary></details>`,
  'in a label': `<label>${link('<b id="t">text</b>')}<input type="checkbox"></label>`,
  editable: `<div contenteditable>${link('<b id="t">text</b>')}</div>`,
  'editable inside': link('<b id="t" contenteditable>text</b>'),
  'not editable': `<div contenteditable><p contenteditable="false">${link('<b id="t">text</b>')}</p></div>`,
  svg: '<svg><a href="HREF"><rect id="t" width="50" height="50" /></a></svg>',
  xlink: '<svg><a xlink:href="HREF"><rect id="t" width="50" height="50" /></a></svg>',
  area: `<img usemap="#map" width="50" height="50" src="${image}"><map name="map"><area shape="default" href="HREF"></map>`,
  'a with no href': link('<object><a id="t">text</a></object>'),
  'own target': '<base target="_blank"><a id="t" target="_self" href="HREF">text</a>',
  'empty target': '<base target="_blank"><a id="t" target="" href="HREF">text</a>',
  'base target': `<base target="_blank">${link('<b id="t">text</b>')}`,
}

scenario(
  'the router takes exactly the clicks that the browser follows as links',
  async (tab, { driver }) => {
    await tab.open('/a')
    await tab.run(() => {
      const style = 'position: fixed; top: 200px; left: 200px; z-index: 2; background: white'
      document.body.insertAdjacentHTML('beforeend', `<div id="box" style="${style}"></div>`)
      kit.link(box, router)
      router.pushPath = () => (window.isRouted = true)
    })
    /** Whether a click is followed: by the browser to an anchor, or by the router to a path. */
    async function isFollowed(markup: string, href: string) {
      await tab.run(
        (html) => {
          window.isRouted = false
          box.innerHTML = html
        },
        markup.replace('HREF', href),
      )
      // To the driver, an image is covered by its own map.
      await driver.click(markup.includes('<area') ? '#box' : '#t')
      await tab.rest()
      return tab.run((href) => isRouted || location.hash === href, href)
    }

    const [byBrowser, byRouter] = [{}, {}]
    for (const [index, [name, markup]] of Object.entries(markups).entries()) {
      byBrowser[name] = await isFollowed(markup, `#to-${index}-`)
      byRouter[name] = await isFollowed(markup, '/b').catch(() => 'a page load')
      await driver.closeOtherWindows()
    }
    expect(byRouter).toEqual(byBrowser)
    expect(byRouter).toMatchObject({ text: true, area: true, checkbox: false, editable: false })
  },
  { only: ['history mode'], isLong: true },
)
