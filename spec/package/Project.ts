import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'

/** npm puts the checkout's tools and settings into the environment. A user has none of them. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name),
  ),
)
env.PATH = env.PATH.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter)

/** Runs a command and returns what it printed. A failure throws, with all its output. */
export function run(cwd: string, command: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  if (status !== 0) throw new Error(`${command} ${args.join(' ')}\n${error ?? stdout + stderr}`)
  return stdout
}

/** Starts a command that serves on this machine, and resolves once it has printed its address. */
export async function start(cwd: string, command: string, ...args: string[]) {
  // A group of its own lets `close` reach the server that npm starts.
  const child = spawn(command, args, {
    cwd,
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const closed = once(child, 'close')
  let output = ''
  child.stderr.on('data', (text) => (output += text))

  const origin = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', (text) => {
      output += text
      const address = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(stripVTControlCharacters(output))
      if (address) resolve(address[0])
    })
    closed.then(() => reject(new Error(`${command} ${args.join(' ')}\n${output}`)), reject)
  })

  async function close() {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid)
    await closed
  }
  return { origin, close }
}

/** A folder outside the checkout, where nothing is found that was not installed there. */
export class Project {
  readonly folder: string

  constructor(parent = tmpdir()) {
    this.folder = mkdtempSync(join(parent, 'switchyard-consumer-'))
  }

  read(file: string) {
    return readFileSync(join(this.folder, file), 'utf8')
  }

  write(file: string, text: string) {
    mkdirSync(dirname(join(this.folder, file)), { recursive: true })
    writeFileSync(join(this.folder, file), text)
  }

  /** Replaces some text in a file, as a developer's save does. */
  edit(file: string, old: string | RegExp, replacement: string) {
    const text = this.read(file)
    const edited = text.replace(old, replacement)
    if (edited === text) throw new Error(`${file} does not contain ${old}.`)
    this.write(file, edited)
  }

  copy(source: string, target = '.') {
    cpSync(source, join(this.folder, target), { recursive: true })
  }

  run(command: string, ...args: string[]) {
    return run(this.folder, command, ...args)
  }

  install(...packages: string[]) {
    this.run('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages)
  }

  remove() {
    rmSync(this.folder, { recursive: true, force: true })
  }
}
