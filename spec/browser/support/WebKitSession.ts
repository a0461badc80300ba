import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { expect } from '@playwright/test'
import { listen } from '../../../demo/server.js'
import { findProgram } from './findProgram.js'

function start(setting: string, name: string, args: string[], env?: object) {
  const program = findProgram(setting, [name])
  if (!program) {
    throw new Error(`No ${name} was found. Install webkit2gtk-driver and xvfb, or set ${setting}.`)
  }
  return spawn(program, args, {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'ignore'],
  })
}

async function freeOrigin() {
  const { origin, close } = await listen([])
  close()
  return origin
}

/** WebKitGTK's MiniBrowser on a virtual display, spoken to in plain WebDriver. */
export class WebKitSession {
  readonly #processes: ChildProcess[] = []
  #endpoint = ''
  #version = ''

  static async open() {
    const session = new WebKitSession()
    try {
      await session.#start()
      return session
    } catch (error) {
      await session.close()
      throw error
    }
  }

  version() {
    return this.#version
  }

  async #start() {
    const screen = start('XVFB_PATH', 'Xvfb', [
      '-displayfd',
      '1',
      '-screen',
      '0',
      '1600x1000x24',
      '-nolisten',
      'tcp',
    ])
    this.#processes.push(screen)
    const [display] = await once(screen.stdout, 'data')

    this.#endpoint = await freeOrigin()
    const driver = start(
      'WEBKIT_DRIVER_PATH',
      'WebKitWebDriver',
      [`--port=${new URL(this.#endpoint).port}`],
      { DISPLAY: `:${Number(display)}`, GDK_BACKEND: 'x11' },
    )
    driver.stdout.resume()
    this.#processes.push(driver)
    await expect(() => this.send('GET', '/status')).toPass({ timeout: 10_000 })

    const alwaysMatch = { timeouts: { pageLoad: 10_000 } }
    const { sessionId, capabilities } = await this.send('POST', '/session', {
      capabilities: { alwaysMatch },
    })
    this.#endpoint += `/session/${sessionId}`
    this.#version = capabilities.browserVersion
  }

  async send(method: 'GET' | 'POST' | 'DELETE', path: string, parameters = {}) {
    const body = method === 'POST' ? JSON.stringify(parameters) : undefined
    const response = await fetch(this.#endpoint + path, { method, body })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`${method} ${path} ${body}: ${value.error}. ${value.message}`)
    return value
  }

  async close() {
    try {
      if (this.#version) await this.send('DELETE', '')
    } finally {
      for (const child of this.#processes) child.kill()
    }
  }
}
