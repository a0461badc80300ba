import { join } from 'node:path'
import { sectionsOf } from '../docs/sections.js'
import { type Project, run, start } from './Project.js'

/** The commands that keep running, and what is added to each so that it listens on 127.0.0.1. */
const servers = new Map([
  ['node server.js', []],
  ['npm run dev', ['--', '--host', '127.0.0.1']],
])

/** Does what a page of the manual says, a section at a time, as someone at a terminal would. */
export class Reader {
  /** The working directory, inside the project. */
  folder = '.'
  readonly #project: Project
  readonly #sections: ReturnType<typeof sectionsOf>
  readonly #port: number
  readonly #started: { close(): Promise<void> }[] = []

  /** `port` stands in for the page's 3000, which something else may be using. */
  constructor(page: string, project: Project, port: number) {
    this.#sections = sectionsOf(page)
    this.#project = project
    this.#port = port
  }

  /** The headings of the sections that have not been followed. */
  get unread() {
    return [...this.#sections.keys()]
  }

  /** Saves a section's files, and then runs its commands. Gives the server that they leave running. */
  async follow(heading: string) {
    const section = this.#sections.get(heading)
    if (!section) throw new Error(`The page has no steps left under "${heading}".`)
    this.#sections.delete(heading)

    for (const { name, code } of section.files) {
      this.#project.write(join(this.folder, name), code.replaceAll('3000', String(this.#port)))
    }
    let server
    for (const line of section.commands) server = await this.type(line)
    return server
  }

  async type(line: string) {
    const [command, ...args] = line.split(' ')
    const cwd = join(this.#project.folder, this.folder)
    if (command === 'cd') this.folder = join(this.folder, args[0])
    else if (!servers.has(line)) run(cwd, command, ...args)
    else {
      const server = await start(cwd, command, ...args, ...servers.get(line))
      this.#started.push(server)
      return server
    }
  }

  async closeServers() {
    for (const server of this.#started) await server.close()
  }
}
