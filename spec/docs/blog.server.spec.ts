import { readFileSync } from 'node:fs'
import { sectionsOf } from './sections.js'

const { files } = sectionsOf('docs/recipes.md').get('A blog in hash mode')

describe('the blog recipe', () => {
  it('shows the routes and the store', () => {
    expect(files.map(({ name }) => name)).toEqual(['router.ts', 'posts.ts'])
  })

  it.each(files)('shows $name as it is in demo/blog', ({ name, code }) => {
    const demo = readFileSync(`demo/blog/${name}`, 'utf8').replaceAll('\r\n', '\n')
    expect(code).toBe(`// ${name}\n${demo}`)
  })
})
