import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { test as base } from '../browser/support/test.js'
import { Project, run } from './Project.js'

export { expect } from '../browser/support/test.js'

export const root = fileURLToPath(new URL('../..', import.meta.url))
export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
export const asInCheckout = (name: string) => `${name}@${manifest.devDependencies[name]}`

interface TestFixtures {
  project: Project
  /** A project that holds ./app, with nothing installed. */
  app: Project
  /** A project that holds ./app's Vite set-up and a folder of this one, with `viteTools` at hand. */
  viteApp(folder: string): Project
}

interface WorkerFixtures {
  tarball: string
  /** The tarball, Vite 7, vitest and what the recipes import, installed once. */
  viteTools: Project
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  tarball: [
    async ({}, use) => {
      const store = new Project()
      const printed = run(root, 'npm', 'pack', '--silent', '--pack-destination', store.folder)
      await use(join(store.folder, printed.trim()))
      store.remove()
    },
    { scope: 'worker' },
  ],

  viteTools: [
    async ({ tarball }, use) => {
      const tools = new Project()
      tools.copy(join(root, 'spec/package/app/package.json'), 'package.json')
      const shared = [
        'svelte',
        'jsdom',
        '@testing-library/svelte',
        '@tanstack/query-core',
        'valibot',
      ]
      const vite = ['vite@7', '@sveltejs/vite-plugin-svelte@6', 'vitest@4', '@sveltejs/kit@2']
      tools.install(tarball, ...shared.map(asInCheckout), ...vite)
      await use(tools)
      tools.remove()
    },
    { scope: 'worker' },
  ],

  async project({}, use) {
    const project = new Project()
    await use(project)
    project.remove()
  },

  async app({ project }, use) {
    project.copy(join(root, 'spec/package/app'))
    await use(project)
  },

  async viteApp({ viteTools }, use) {
    await use((folder) => {
      const project = new Project(viteTools.folder)
      // Vite's plugin reads the list of dependencies, to find those that ship components.
      project.copy(join(viteTools.folder, 'package.json'), 'package.json')
      for (const file of ['index.html', 'main.js', 'vite.config.js']) {
        project.copy(join(root, 'spec/package/app', file), file)
      }
      project.copy(join(root, 'spec/package', folder))
      return project
    })
  },
})
