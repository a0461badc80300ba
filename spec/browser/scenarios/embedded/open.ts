import { Tab } from '../Tab.js'

/** Opens the app in this folder at `url`. Its shadow root, or else the document, is the global `root`. */
export async function openEmbedded({ driver, serve }, url: string, config = {}) {
  const app = await serve('embedded', { config })
  const tab = new Tab(driver, app.url(config.isHash ? '/#' : ''))
  await tab.open(url)
  return tab
}
