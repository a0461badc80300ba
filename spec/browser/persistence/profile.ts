import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { chromium } from '@playwright/test'
import { chromiumOptions } from '../support/chromium.js'

/** Starts a browser process on a profile that is kept on disk, and opens `url` in it. */
export async function openProfile(profile: string, url: string) {
  const { executablePath, env, args } = chromiumOptions()
  const flags = [
    '--headless',
    '--no-sandbox',
    '--no-first-run',
    '--disable-gpu',
    '--disable-dev-shm-usage',
    '--disable-background-networking',
    '--disable-background-timer-throttling',
    '--disable-component-update',
    '--password-store=basic',
    '--use-mock-keychain',
    '--remote-debugging-port=0',
    `--user-data-dir=${profile}`,
  ]
  // In a process group of its own, so that one signal stops it with its helper processes.
  const detached = process.platform !== 'win32'
  const child = spawn(executablePath, [...args, ...flags, 'about:blank'], {
    env,
    detached,
    stdio: ['ignore', 'ignore', 'pipe'],
  })
  const exited = once(child, 'exit')

  /** Stops the browser with no chance to tidy up. */
  async function kill() {
    if (child.exitCode === null && child.signalCode === null) {
      process.kill(detached ? -child.pid : child.pid, 'SIGKILL')
    }
    await exited
  }

  try {
    const browser = await chromium.connectOverCDP(await endpointOf(child))
    const [context] = browser.contexts()
    const page = context.pages()[0] ?? (await context.newPage())
    await page.goto(url)
    return { page, kill }
  } catch (error) {
    await kill()
    throw error
  }
}

function endpointOf(child): Promise<string> {
  return new Promise((resolve, reject) => {
    let output = ''
    child.stderr.on('data', (chunk) => {
      output += chunk
      const match = /DevTools listening on (\S+)\s/.exec(output)
      if (match) resolve(match[1])
    })
    child.on('exit', () => reject(new Error(`The browser did not start:\n${output}`)))
  })
}
