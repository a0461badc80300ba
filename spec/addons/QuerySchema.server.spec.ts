import { jest } from '@jest/globals'
import fc from 'fast-check'
import { moduleRoute, QuerySchema, QueryStore } from 'svelte-switchyard'
import * as v from 'valibot'
import { mistake, open, silence, View } from './support.js'

afterEach(() => jest.restoreAllMocks())

const schema = v.object({
  q: v.optional(v.string(), ''),
  page: v.optional(v.pipe(v.number(), v.minValue(1)), 1),
  tags: v.optional(v.array(v.string()), []),
})
const filters = new QuerySchema(schema, { arrayFormat: 'comma' })
const defaults = { q: '', page: 1, tags: [] }

const converted = (convert) => v.optional(v.pipe(v.string(), v.transform(convert)))
const standard = (validate) => ({ '~standard': { version: 1, vendor: 'spec', validate } })

/** A shell that ignores the query, around a list that has a schema, and its two children. */
async function start(url, query = filters) {
  const loads = []
  const load = (name) => (event) => void loads.push([name, event.query])
  const tabs = new QuerySchema(v.object({ tab: v.optional(v.string(), 'talk') }))
  const children = {
    board: { path: 'board', load: load('board') },
    issue: { path: ':id', query: tabs, load: load('issue') },
  }
  const list = { path: 'list', query, load: load('list'), children }
  const routes = {
    shell: { path: '', query: false, load: load('shell'), children: { list } },
    old: { path: '/old', redirect: { name: 'list', urlQuery: { page: 1, tags: ['a', 'b'] } } },
    plain: { path: '/plain', component: View },
  }
  return { ...(await open(url, { routes })), loads }
}

describe('by itself', () => {
  test.each([
    '?page=2&tags=a,b&q=x,y',
    'page=2&tags=a&tags=b&q=x%2Cy&utm=1',
    { page: '2', tags: 'a,b', q: 'x,y' },
    { page: 2, tags: ['a', 'b'], q: 'x,y' },
    new URL('https://app.test/list?page=2&tags=a,b&q=x,y#top'),
    new URLSearchParams('page=2&tags=a,b&q=x,y'),
  ])('it reads %p', (query) => {
    expect(filters.parse(query)).toEqual({ page: 2, tags: ['a', 'b'], q: 'x,y' })
  })

  test('a key that fails gets its default, and the others stand', () => {
    expect(filters.parse({ page: '0', q: 'a' })).toEqual({ ...defaults, q: 'a' })
  })

  test('it leaves defaults out of what it writes, and reads the rest back', () => {
    expect(filters.stringify({ page: 1, q: '', tags: ['a,b', 'c'] })).toBe('tags=a%2Cb,c')
    const values = fc.record({
      q: fc.string(),
      page: fc.integer({ min: 1 }),
      tags: fc.array(fc.string({ minLength: 1 })),
    })
    const property = fc.property(values, (value) => {
      expect(filters.parse(filters.stringify(value))).toEqual(value)
    })
    fc.assert(property, { seed: 5 })
  })

  test.each([
    [() => new QuerySchema(), 'Standard Schema'],
    [() => new QuerySchema({ page: v.number() }), 'Standard Schema'],
    [() => new QuerySchema(v.object({ id: v.string() })), 'id.*default'],
    [() => new QuerySchema(v.objectAsync({})), 'synchronous'],
    [() => new QuerySchema(schema, { arrayFormat: 'brackets' }), 'brackets'],
    [() => filters.stringify('page=2'), 'object'],
  ])('a mistake throws at once (%#)', (make, words) => {
    expect(make).toThrow(mistake('invalid-option', words))
  })
})

describe('as a route’s query', () => {
  test('its load and the location get the value, and that of the link being followed', async () => {
    const { router, loads } = await start('/list?page=2')
    await router.pushPath('/list?page=3')
    expect(loads).toEqual([
      ['shell', undefined],
      ['list', { ...defaults, page: 2 }],
      ['list', { ...defaults, page: 3 }],
    ])
    expect(router.current.location).toMatchObject({ query: { page: 3 }, urlQuery: { page: '3' } })
  })

  test('its load does not run again, nor its value change, for another spelling', async () => {
    const { router, loads } = await start('/list?tags=a,b')
    const { query } = router.current.location
    for (const search of ['tags=a&tags=b', 'page=1&tags=a,b', 'utm=1&page=x&tags=a,b']) {
      await router.pushPath('/list?' + search)
    }
    expect(loads).toHaveLength(2)
    expect(router.current.location.query).toBe(query)
    await router.revalidate()
    expect(loads).toHaveLength(4)
  })

  class Hidden {
    #text
    constructor(text) {
      this.#text = text
    }
    get text() {
      return this.#text
    }
  }

  test.each([
    ['a BigInt', BigInt],
    ['a Date', (text) => new Date(+text)],
    ['a Set', (text) => new Set([text])],
    ['a Map', (text) => new Map([['id', text]])],
    ['an infinity', (text) => (1.5 - text) / 0],
    ['private fields', (text) => new Hidden(text)],
  ])('its load runs again when %s changes', async (_, convert) => {
    const query = new QuerySchema(v.object({ id: converted(convert) }))
    const { router, loads } = await start('/list?id=1', query)
    await router.pushPath('/list?id=1#same')
    await router.pushPath('/list?id=2')
    expect(loads.map(([name]) => name)).toEqual(['shell', 'list', 'list'])
  })

  test('a child has its own value, or else its parent’s and a load for any change', async () => {
    const { router, loads } = await start('/list/7?page=2')
    expect(router.current.location.query).toEqual({ tab: 'talk' })
    loads.length = 0
    await router.pushPath('/list/7?page=2&tab=log')
    await router.pushPath('/list/board?page=2')
    await router.pushPath('/list/board?page=2&utm=1')
    const inherited = ['board', { ...defaults, page: 2 }]
    expect(loads).toEqual([['issue', { tab: 'log' }], inherited, inherited])
    await router.push('plain')
    expect(router.current.location).not.toHaveProperty('query')
  })

  test('it spells the query of every kind of target', async () => {
    const { router, history } = await start('/old?page=5&utm=a,b')
    expect(history.url).toBe('/list?utm=a,b&tags=a,b')
    const urlQuery = { page: 1, tags: ['x', 'y'], other: 1 }
    const url = '/list?tags=x,y&other=1'
    expect(router.nameToPath('list', {}, urlQuery)).toBe(url)
    expect(router.href({ name: 'list', urlQuery })).toBe(url)
    await router.push('list', {}, urlQuery)
    expect(history.url).toBe(url)
    expect(router.nameToPath('issue', { id: 7 }, { ...urlQuery, tab: 'talk' })).toBe(
      '/list/7?tags=x,y&other=1',
    )
    expect(router.nameToPath('plain', {}, urlQuery)).toBe('/plain?page=1&tags=x&tags=y&other=1')
  })

  test('a link to a default value is active only while that is the value', async () => {
    const { router } = await start('/list?page=2&tags=a,b&utm=1')
    const isActive = (urlQuery) => router.isActive({ name: 'list', urlQuery })
    const links = [{ page: 1 }, { page: 2 }, { tags: ['b'] }, { utm: 1 }, { page: undefined }]
    expect(links.map(isActive)).toEqual([false, true, true, true, true])
    await router.push('list')
    expect(links.map(isActive)).toEqual([true, false, false, false, true])
    expect(router.isActive('/list?page=1')).toBe(true)
  })

  test('getRoute does not run the schema', async () => {
    const validate = jest.fn((value) => ({ value }))
    const { router } = await start('/plain', new QuerySchema(standard(validate)))
    validate.mockClear()
    expect(router.getRoute('/list?page=2').urlQuery).toEqual({ page: '2' })
    expect(validate).not.toHaveBeenCalled()
  })

  test('a bare schema is refused, with the remedy', async () => {
    await expect(start('/', schema)).rejects.toEqual(mistake('invalid-route', 'new QuerySchema'))
  })

  test('a module’s query is the route’s only if it is a schema', () => {
    const module = { default: View, pattern: '/' }
    expect(moduleRoute({ ...module, query: filters }).query).toBe(filters)
    expect(moduleRoute({ ...module, query: '{ issues { id } }' })).not.toHaveProperty('query')
  })

  test('the route and a store both go through a subclass’s parse', async () => {
    class Capped extends QuerySchema {
      parse(query) {
        const value = super.parse(query)
        return { ...value, page: Math.min(value.page, 9) }
      }
    }
    const capped = new Capped(schema)
    const { router } = await start('/list?page=50', capped)
    const store = new QueryStore(router, { schema: capped })
    expect([router.current.location.query.page, store.current.page]).toEqual([9, 9])
  })
})

describe('whatever is typed', () => {
  const throwing = v.object({
    a: converted(JSON.parse),
    b: converted(BigInt),
    page: v.optional(v.number(), 1),
  })
  const schemas = {
    plain: schema,
    strict: v.strictObject(schema.entries),
    loose: v.looseObject(schema.entries),
    'with transforms that throw': throwing,
    'with a rule across keys': v.pipe(
      throwing,
      v.check(({ a, b }) => !a === !b),
    ),
    'that turns asynchronous': standard((value) =>
      'a' in value ? Promise.reject(new Error('Late')) : { value: { ...value, page: 1 } },
    ),
    'that may give no object': standard((value) => ({ value: 'a' in value ? null : { page: 1 } })),
  }
  const key = fc.constantFrom(
    ...'a b page tags q __proto__ constructor toJSON then length'.split(' '),
    '',
  )
  const text = fc.oneof(
    fc.string(),
    fc.json({ maxDepth: 2 }),
    fc.constantFrom('1', '-0', '1e999', '%', 'é%FF', ',,', '{"__proto__":{"x":1}}', '\uD83D'),
    fc.constant('['.repeat(9000) + ']'.repeat(9000)),
  )
  const pair = fc.oneof(
    key,
    fc.tuple(key, text).map((parts) => parts.join('=')),
  )
  const search = fc.array(pair, { maxLength: 3 }).map((pairs) => pairs.join('&'))

  test.each(Object.keys(schemas))('a schema %s gives a page, and a value', async (name) => {
    silence('warn')
    const query = new QuerySchema(schemas[name], {
      arrayFormat: name === 'plain' ? 'auto' : 'repeat',
    })
    const { router } = await start('/list', query)
    const store = new QueryStore(router, { schema: query })
    const property = fc.asyncProperty(search, async (search) => {
      const { status, location } = await router.pushPath('/list?' + search, { replace: true })
      expect([status, typeof location.query.page]).toEqual(['done', 'number'])
      expect(store.current.page).toBe(location.query.page)
      expect(router.isActive('/list' + location.url.search)).toBe(true)
    })
    await fc.assert(property, { seed: 12, numRuns: 60 })
    expect({}.x).toBeUndefined()
  })

  test('a check that turns out to be asynchronous costs its key, with one warning', () => {
    const warn = silence('warn')
    const query = new QuerySchema(schemas['that turns asynchronous'])
    expect([query.parse('a=1&q=x'), query.parse('a=2')]).toEqual([{ q: 'x', page: 1 }, { page: 1 }])
    expect(warn.mock.calls).toEqual([[expect.stringContaining('synchronous')]])
  })
})
