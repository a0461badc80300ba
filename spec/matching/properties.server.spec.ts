import fc from 'fast-check'
import { match } from 'path-to-regexp'
import { anyText, runs } from '../url/support.js'
import { build, paramsFor, treeOf } from './support.js'

const value = anyText.filter((text) => !['', '.', '..'].includes(text))
const list = fc.array(value, { minLength: 1, maxLength: 3 })

describe('what is built matches back, for any text, after a browser has parsed it', () => {
  it.each([
    ['/u/:a/café/:b', { a: value, b: value }],
    ['/post/:a/:b?', { a: value, b: fc.option(value, { nil: undefined }) }],
    ['/:a.:b', { a: value, b: value }],
    ['/:a{.:b}', { a: value, b: fc.option(value, { nil: undefined }) }],
    ['/é:a-:b~:c.json', { a: value, b: value, c: value }],
    ['/:a@:b,:c', { a: value, b: value, c: value }],
    ['/:a-:b(\\d+)', { a: value, b: fc.nat().map(String) }],
    ['/files/*a', { a: list }],
    ['/:a/:b*/:c', { a: value, b: fc.array(value, { maxLength: 2 }), c: value }],
    ['/*a.:b', { a: list, b: value }],
  ])('%s', (source, model) => {
    fc.assert(
      fc.property(fc.record(model), (params) => {
        const { pathname } = new URL(build(source, params), 'https://app.test')
        expect(paramsFor(source, pathname)).toEqual({ ...params })
      }),
      { ...runs, numRuns: 300 },
    )
  })
})

/** Patterns made of the given pieces, in which each `@` becomes a name of its own. */
const patternsOf = (...pieces: string[]) =>
  fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 3 })
    .map((chosen) => chosen.join('').replace(/@/g, (_, at) => `p${at}`))
    .filter((source) => source.split('*').length <= 2)

const paths = fc
  .array(fc.constantFrom('a', 'A', 'b', '1', 'a.b', 'a.b.c', 'a-b.c', 'v1', 'a%2Fb', 'a%2Eb'), {
    minLength: 1,
    maxLength: 4,
  })
  .map((segments) => '/' + segments.join('/'))
const somePaths = fc.array(paths, { minLength: 20, maxLength: 20 })

describe('the tree and path-to-regexp, pattern by pattern,', () => {
  const required = ['/a', '/b', '/:@', '/:@.:@', '/v:@', '/:@.c', '/:@-:@.:@', '/*@']

  function compare(patterns, project) {
    let hits = 0
    fc.assert(
      fc.property(patterns, somePaths, (source, paths) => {
        const [tree, reference] = [treeOf([source]), match(source)]
        const expected = paths.map((path) => project(reference(path) || undefined))
        expect(paths.map((path) => project(tree.match(path)))).toEqual(expected)
        hits += expected.filter(Boolean).length
      }),
      runs,
    )
    expect(hits).toBeGreaterThan(300)
  }

  it('read the same params', () => {
    const patterns = fc.tuple(patternsOf(...required), fc.constantFrom('', '{/:last}'))
    compare(
      patterns.map((pieces) => pieces.join('')),
      (found) => found && { ...found.params },
    )
  })

  // Where a path fits in two ways, the tree goes by rank and path-to-regexp by position.
  it('accept the same paths, wherever the optional parts stand', () => {
    compare(patternsOf(...required, '{/a}', '{/:@}', '{/*@}', '/:@{.:@}', '{/b{/:@}}'), Boolean)
  })
})

it('the order of declaration never decides between patterns of different rank', () => {
  const shapeOf = (source) => source.replace(/p\d+/g, '')
  const tables = fc
    .uniqueArray(patternsOf('/a', '/b', '/:@', '/:@.:@', '/:@(\\d+)', '/*@'), {
      selector: shapeOf,
      minLength: 8,
      maxLength: 20,
    })
    .chain((all) => fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })))

  // A model of the rule: of the patterns that match alone, the best from the left wins.
  const kinds = [/^\w+$/, /\./, /\(/, /^:/, /^\*/]
  const rankOf = (source) =>
    source.replace(/\/([^/]+)/g, (_, segment) => kinds.findIndex((kind) => kind.test(segment))) + 9

  fc.assert(
    fc.property(tables, somePaths, ([sources, shuffled], paths) => {
      const byRank = sources
        .map((source) => ({ rank: rankOf(source), tree: treeOf([source]) }))
        .sort((a, b) => a.rank.localeCompare(b.rank))
      const expected = paths.map((path) => byRank.map(({ tree }) => tree.match(path)).find(Boolean))
      for (const tree of [treeOf(sources), treeOf(shuffled)]) {
        expect(paths.map((path) => tree.match(path))).toEqual(expected)
      }
    }),
    { ...runs, numRuns: 150 },
  )
})
