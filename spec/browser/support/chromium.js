import { execFileSync } from 'node:child_process'
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { brotliDecompressSync } from 'node:zlib'
import { findProgram } from './findProgram.js'

const installed = [
  'chromium',
  'google-chrome',
  'google-chrome-stable',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:/Program Files/Google/Chrome/Application/chrome.exe',
]
const cache = fileURLToPath(new URL('../../../node_modules/.cache', import.meta.url))
const fontConfig =
  '<fontconfig><dir prefix="relative">fonts</dir><dir>/usr/share/fonts</dir><cachedir prefix="xdg">fontconfig</cachedir><include ignore_missing="yes">/etc/fonts/conf.d</include></fontconfig>'

/** A full Chromium draws a toolbar for each window, out of web pages, even when it is headless. */
const toolbarFeatures = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'WebUIOmniboxFullPopup']

/** Chromium heeds only the last `--disable-features`, so ours has to repeat Playwright's. */
const playwrightFeatures = [
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'BlockOriginHeaderModificationOnRedirect',
  'DestroyProfileOnBrowserClose',
  'DialMediaRouteProvider',
  'GlobalMediaControls',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'ThirdPartyStoragePartitioning',
  'Translate',
]

const args = [
  '--disable-quic',
  // Emulating a graphics card, and starting renderers ahead of need, only take time from the specs.
  '--disable-gpu',
  '--disable-software-rasterizer',
  `--disable-features=${['SpareRendererForSitePerProcess', ...toolbarFeatures, ...playwrightFeatures]}`,
]

/**
 * Playwright's launch options for the Chromium that CHROMIUM_PATH names, else one that is
 * installed, else the one in @sparticuz/chromium, which CHROMIUM_PATH=packaged also chooses.
 */
export function chromiumOptions({ backForwardCache = false } = {}) {
  const executablePath =
    process.env.CHROMIUM_PATH !== 'packaged' && findProgram('CHROMIUM_PATH', installed)
  return {
    ...(executablePath ? { executablePath } : packagedChromium()),
    args: [...args, ...(backForwardCache ? ['--enable-bfcache'] : [])],
    ignoreDefaultArgs: backForwardCache ? ['--disable-back-forward-cache'] : [],
  }
}

/** The package's own launch arguments turn web security off, so only its files are used. */
function packagedChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome or Chromium was found. Install one, or name it in CHROMIUM_PATH.')
  }
  const folder = join(cache, 'chromium')
  if (!existsSync(folder)) unpackInto(folder)
  return {
    executablePath: join(folder, 'chromium'),
    env: { ...process.env, LD_LIBRARY_PATH: join(folder, 'lib'), FONTCONFIG_PATH: folder },
  }
}

function unpackInto(folder) {
  const archives = join(
    createRequire(import.meta.url).resolve('@sparticuz/chromium'),
    '../../../bin',
  )
  const inflate = (name) => brotliDecompressSync(readFileSync(join(archives, `${name}.br`)))

  // The folder appears whole or not at all, as other workers may be looking for it.
  mkdirSync(cache, { recursive: true })
  const draft = mkdtempSync(`${folder}-`)
  writeFileSync(join(draft, 'chromium'), inflate('chromium'), { mode: 0o755 })
  for (const name of ['al2023.tar', 'fonts.tar', 'swiftshader.tar']) {
    execFileSync('tar', ['-x', '-C', draft], { input: inflate(name) })
  }
  writeFileSync(join(draft, 'fonts.conf'), fontConfig)
  if (existsSync(folder)) rmSync(draft, { recursive: true })
  else renameSync(draft, folder)
}
