import { readdirSync, readFileSync } from 'node:fs'

const namedBlock = /^```\w+\n(?:\/\/|\/\*|<!--) ([\w.]+).*\n([^]*?)^```$/gm
const read = (file) => readFileSync(file, 'utf8').replaceAll('\r\n', '\n')

/** The demo is built and checked by this repository's tools, and a reader's copy by their own. */
const isSource = (name) => !['tsconfig.json', 'vite.config.js'].includes(name)

const blocks = [...read('docs/tutorial.md').matchAll(namedBlock)]
  .map(([, name, code]) => ({ name, code }))
  .filter(({ name }) => isSource(name))

describe('the tutorial', () => {
  it('shows each file of demo/blog once, and no other', () => {
    const files = readdirSync('demo/blog').filter(isSource)
    expect(blocks.map(({ name }) => name).sort()).toEqual(files.sort())
  })

  it.each(blocks)('shows $name as it is in demo/blog', ({ name, code }) => {
    expect(code).toBe(read(`demo/blog/${name}`))
  })
})
