import { Pattern } from '../../lib/matching/Pattern.js'
import { RouteTree } from '../../lib/matching/RouteTree.js'

/** A tree in which each pattern is its own name and value. */
export function treeOf(sources, caseSensitive = false) {
  const tree = new RouteTree(caseSensitive)
  for (const source of sources) tree.add(new Pattern(source, String(source)), source)
  return tree
}

export const paramsFor = (source, path) => treeOf([source]).match(path)?.params

export const build = (source, params) =>
  new Pattern(source, 'page').build(params, (name) => {
    throw new Error(`missing ${name}`)
  })

export const routerError = (code, words: RegExp) =>
  expect.objectContaining({ name: 'RouterError', code, message: expect.stringMatching(words) })
