import { Pattern } from '../../lib/matching/Pattern.js'
import { RouteTree } from '../../lib/matching/RouteTree.js'
import { routerError, treeOf } from './support.js'

describe('of two routes that match', () => {
  it.each([
    ['/1.2', '/1.2', '/:a.:b'],
    ['/1.2', '/:a.:b', '/:n([\\d.]+)'],
    ['/12', '/:n(\\d+)', '/:any'],
    ['/12', '/:any', '/*all'],
    ['/a/b', '/a/:x', '/:x/b'],
    ['/a/b', '/a/*', '/:x/b'],
    ['/1/edit', '/:hex([\\da-f]+)/edit', '/:n(\\d+)/:action'],
    ['/1.2-3/edit', '/:a-:b/edit', '/:a.:b/:action'],
    ['/a/b/edit', '/*path/edit', '/*path/:a/:b'],
    ['/a/edit', '/*path/:action', '/*path'],
    ['/a.md', '/*path.md', '/*path'],
    ['/1/2', '/:ids(\\d+)+', '*'],
    ['/a.json', '/:name.json', '/:name.:ext'],
    ['/a.1', '/:name.:n(\\d+)', '/:name.:ext'],
    ['/', '/', '*'],
    ['/', '/:lang?', '*'],
    ['/files', '/files', '/files/*'],
    ['/post', '/post', '/post/:id?'],
    ['/a/b', '/:x/*', /\/a\/b/],
    ['/a/b', '/*path/b', /\/a\/b/],
    ['/a/b', /\/a\/b/, '*'],
    ['/', /\//, '*'],
    ['/a', /\/a/, '/*path'],
  ])('%s goes to %p, not %p, in either order', (path, winner, loser) => {
    expect(treeOf([loser]).match(path)?.value).toBe(loser)
    expect(treeOf([winner, loser]).match(path).value).toBe(winner)
    expect(treeOf([loser, winner]).match(path).value).toBe(winner)
  })

  it.each([
    [/\/\d+/, /\/\w+/],
    ['/:n(\\d+)', '/:word([a-z\\d]+)'],
  ])('the first declared wins between the equals %p and %p', (a, b) => {
    expect(treeOf([a, b, '*']).match('/1').value).toBe(a)
    expect(treeOf(['*', b, a]).match('/1').value).toBe(b)
  })
})

describe('a lookup', () => {
  it('backs out of a static segment that leads nowhere', () => {
    expect(treeOf(['/u/new', '/u/:id/posts']).match('/u/new/posts')).toEqual({
      value: '/u/:id/posts',
      params: { id: 'new' },
    })
  })

  it('tells apart siblings that differ only in the middle', () => {
    const tree = treeOf(['/cat', '/cot', '/:other'])
    const found = ['/cat', '/cot', '/cut', '/cAt'].map((path) => tree.match(path).value)
    expect(found).toEqual(['/cat', '/cot', '/:other', '/cat'])
  })

  it('gives each route its own param names', () => {
    const tree = treeOf(['/u/:id', '/u/:name/posts'])
    expect(tree.match('/u/1').params).toEqual({ id: '1' })
    expect(tree.match('/u/1/posts').params).toEqual({ name: '1' })
  })

  it('keeps no param of a route that it gave up', () => {
    expect(treeOf(['/:a(\\d+)/:b(\\d+)', '/:c/:d']).match('/1/x').params).toEqual({
      c: '1',
      d: 'x',
    })
  })
})

describe('two routes of one shape', () => {
  const add = (first, second, secondName) => {
    const tree = new RouteTree()
    tree.add(new Pattern(first, 'first'), 1)
    tree.add(new Pattern(second, secondName), 2)
    return tree
  }

  it.each([
    ['/u/:id', '/u/:name'],
    ['/about', 'About/'],
    ['/café', '/cafe%CC%81'],
    ['/:a.:b', '/:c.:d'],
    ['/:a(\\d+)', '/:b(\\d+)'],
    ['/post/:id', '/post/:slug?'],
    ['/post{/:id}', '/post/:n(\\d+)?'],
    ['/f/*path', '/f/:path+'],
    ['/f/*path', '/f/*'],
    ['*', '/:all*'],
    [/\/a/, /\/a/],
  ])('such as %p and %p are an error that names both', (first, second) => {
    expect(() => add(first, second, 'second')).toThrow(
      routerError('duplicate-route', /"first".*"second"/),
    )
  })

  it('are allowed among the patterns of one route', () => {
    expect(add('/u/:id', '/u/:name', 'first').match('/u/1').params).toEqual({ id: '1' })
  })
})
