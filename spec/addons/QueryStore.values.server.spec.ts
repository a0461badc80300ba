import fc from 'fast-check'
import { Computed, QueryStore } from 'svelte-switchyard'
import * as v from 'valibot'
import { mistake, open, record, sleep } from './support.js'

const schema = v.object({
  q: v.optional(v.string(), ''),
  page: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1, 'Too low')), 1),
  tags: v.optional(v.array(v.string()), []),
  ids: v.optional(v.array(v.number())),
  open: v.optional(v.boolean(), false),
  min: v.nullish(v.number()),
})
const defaults = { q: '', page: 1, tags: [], open: false }

async function queryAt(search, options = { schema }) {
  const { router, history } = await open('/list' + search)
  return { router, history, query: new QueryStore(router, options) }
}

describe('with no schema', () => {
  test('values are text, and a repeated key is a list', async () => {
    const { query } = await queryAt('?id=900719925474099312&x=1&x=2&flag', {})
    expect(query.get()).toEqual({ id: '900719925474099312', x: ['1', '2'], flag: '' })
  })

  test('undefined removes a key, and null leaves it empty', async () => {
    const { query, history } = await queryAt('?a=1&b=2&c=3', {})
    await query.patch({ a: undefined, b: null, d: 4, e: [] })
    expect(history.url).toBe('/list?b=&c=3&d=4')
  })

  test('set, and a patch that does not merge, replace every key', async () => {
    const { query, history } = await queryAt('?a=1&b=2', {})
    await query.patch({ c: 3 }, { merge: false })
    expect(history.url).toBe('/list?c=3')
    query.set({})
    await sleep()
    expect(history.url).toBe('/list')
  })

  test('__proto__ and constructor are ordinary keys', async () => {
    const { query, history } = await queryAt('?__proto__=x&__proto__=y', {})
    expect(Object.entries(query.get())).toEqual([['__proto__', ['x', 'y']]])
    query.update((value) => ({ ...value, constructor: 'z' }))
    await sleep()
    expect(history.url).toBe('/list?__proto__=x&__proto__=y&constructor=z')
    await query.patch({ ['__proto__']: undefined })
    expect(history.url).toBe('/list?constructor=z')
  })

  test.each([
    ['repeat', 'a,b', '?t=a%2Cb&t=c'],
    ['comma', ['a', 'b'], '?t=a%2Cb,c'],
    ['auto', ['a', 'b'], '?t=a%2Cb&t=c'],
  ])('lists are read and written as %s', async (arrayFormat, read, written) => {
    const { query, history } = await queryAt('?t=a,b', { arrayFormat })
    expect(query.get().t).toEqual(read)
    await query.patch({ t: ['a,b', 'c'] })
    expect(history.url).toBe('/list' + written)
  })
})

describe('with a schema', () => {
  test('text becomes what the schema asks for', async () => {
    const { query } = await queryAt('?q=12&page=3&tags=7&ids=4&open=true&min=')
    expect(query.get()).toEqual({ q: '12', page: 3, tags: ['7'], ids: [4], open: true, min: null })
    expect(query.issues).toEqual([])
  })

  test.each(['900719925474099312', '-9007199254740993', '1e999'])(
    '%s is not read as some other number',
    async (text) => {
      const either = v.optional(v.union([v.number(), v.string()]), 0)
      const options = { schema: v.object({ either, number: v.optional(v.number()) }) }
      const { query } = await queryAt(`?either=${text}&number=${text}`, options)
      expect([query.get(), query.issues.length]).toEqual([{ either: text }, 1])
    },
  )

  test('any finite number that is written is read back', async () => {
    const { query } = await queryAt('')
    const property = fc.asyncProperty(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      async (min) => {
        query.patch({ min })
        expect(query.get().min).toBe(min || 0)
      },
    )
    await fc.assert(property, { examples: [[2 ** 53], [1e20], [1e21]] })
    await query.patch({ min: undefined })
  })

  test('a value that fails is left out and listed, and the others stand', async () => {
    const { query, router } = await queryAt('?page=0&q=a&ids=1&ids=x')
    expect(query.get()).toEqual({ ...defaults, q: 'a' })
    expect(query.issues[0].message).toBe('Too low')
    const keys = record(new Computed(() => query.issues.map((issue) => issue.path[0].key).join()))
    await router.pushPath('/list?q=a')
    expect(keys).toEqual([expect.stringMatching(/^page,ids/), ''])
  })

  test('a written value that fails is listed too, and the next set clears it away', async () => {
    const { query, history } = await queryAt('?page=2')
    await query.patch({ page: -1 })
    expect([query.get().page, query.issues.length]).toEqual([1, 1])
    query.update((value) => ({ ...value, q: 'a' }))
    await sleep()
    expect([history.url, query.issues]).toEqual(['/list?q=a', []])
  })

  test('defaults stay out of the URL', async () => {
    const { query, history } = await queryAt('?page=2&q=a&tags=x&open=true')
    await query.patch(defaults)
    expect(history.url).toBe('/list')
  })

  test('an empty value is kept where leaving it out would bring a default back', async () => {
    const schema = v.object({
      q: v.optional(v.string(), 'all'),
      tags: v.optional(v.array(v.string()), ['new']),
    })
    const { query, history } = await queryAt('', { schema })
    await query.patch({ q: '', tags: [] })
    expect([history.url, query.get()]).toEqual(['/list?q=&tags=', { q: '', tags: [] }])
  })

  test('keys that it does not own stay, as they were spelled', async () => {
    const { query, history } = await queryAt('?utm=a,b%20c&page=2&x&__proto__=1', {
      schema,
      arrayFormat: 'comma',
    })
    await query.patch({ q: 'a' }, { merge: false })
    expect(history.url).toBe('/list?utm=a,b%20c&x&__proto__=1&q=a')
  })

  test('a typed comma is part of a text, under any list format', async () => {
    const { query } = await queryAt('?q=a,b&tags=a,b', { schema, arrayFormat: 'comma' })
    expect(query.get()).toMatchObject({ q: 'a,b', tags: ['a', 'b'] })
  })

  test('schemas that convert, coerce or fall back get the right value', async () => {
    const schema = v.object({
      page: v.optional(v.pipe(v.string(), v.transform(Number)), '1'),
      size: v.fallback(v.pipe(v.string(), v.transform(Number)), 10),
      ids: v.fallback(v.array(v.number()), []),
      open: v.optional(v.pipe(v.unknown(), v.transform(Boolean))),
    })
    const { query, history } = await queryAt('?page=2&size=20&ids=5&open=false', { schema })
    expect(query.get()).toEqual({ page: 2, size: 20, ids: [5], open: false })
    await query.patch({ page: 1, size: 30 })
    expect(history.url).toBe('/list?size=30&ids=5&open=false')
  })

  test('a date is written as ISO text, and a value that has not changed is left alone', async () => {
    const schema = v.object({
      since: v.optional(
        v.pipe(
          v.string(),
          v.transform((text) => new Date(text)),
        ),
      ),
      only: v.optional(
        v.pipe(
          v.string(),
          v.transform((text) => new Set(text)),
        ),
      ),
    })
    const { query, history } = await queryAt('?only=ab', { schema })
    query.set({ ...query.get(), since: new Date(0) })
    await sleep()
    expect(history.url).toBe('/list?only=ab&since=1970-01-01T00%3A00%3A00.000Z')
    expect(query.get().since).toEqual(new Date(0))
  })

  test('a rule across keys, or a transform that throws, costs only one key', async () => {
    const range = v.object({
      q: v.optional(v.string()),
      min: v.optional(v.number(), 0),
      max: v.optional(v.number(), 100),
      json: v.optional(v.pipe(v.string(), v.transform(JSON.parse))),
    })
    const schema = v.pipe(
      range,
      v.check(({ min, max }) => min <= max, 'Backwards'),
    )
    const { query, router } = await queryAt('?q=a&min=200&max=300', { schema })
    expect(query.get()).toEqual({ q: 'a', min: 200, max: 300 })
    await router.pushPath('/list?q=a&min=200')
    expect(query.get()).toEqual({ q: 'a', min: 0, max: 100 })
    expect(query.issues.map((issue) => issue.message)).toEqual(['Backwards'])
    await router.pushPath('/list?q=a&json={')
    expect([query.get().q, query.issues.length]).toEqual(['a', 1])
  })

  test.each(['repeat', 'comma', 'auto'])(
    'what is written as %s is read back',
    async (arrayFormat) => {
      const text = fc.string({ unit: 'grapheme' })
      const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0)
      const values = fc.record({
        q: text,
        page: fc.integer({ min: 1, max: 3 }),
        tags: fc.array(text, { maxLength: 3 }).filter((tags) => tags.join('x') || !tags.length),
        ids: fc.array(number, { maxLength: 3 }),
        open: fc.boolean(),
        min: fc.option(number),
      })
      const property = fc.asyncProperty(values, async (value) => {
        const { query, history } = await queryAt('', { schema, arrayFormat })
        await query.patch(value)
        const reopened = await queryAt(history.url.slice('/list'.length), { schema, arrayFormat })
        expect(reopened.query.get()).toEqual(value)
      })
      await fc.assert(property, { seed: 1, numRuns: 150 })
    },
  )

  test('a strict schema outlasts thousands of keys that it does not know', async () => {
    const search = '?' + Array.from({ length: 8000 }, (_, n) => `k${n}=1`).join('&')
    const { query } = await queryAt(search, { schema: v.strictObject(schema.entries) })
    expect([query.get(), query.issues[0].path[0].key]).toEqual([defaults, 'k0'])
  })

  test('no query that can be typed makes it throw', async () => {
    const pair = fc.tuple(fc.constantFrom(...Object.keys(schema.entries), '__proto__'), fc.string())
    const property = fc.asyncProperty(fc.array(pair), async (pairs) => {
      const { query } = await queryAt('?' + pairs.map((each) => each.join('=')).join('&'))
      expect(v.is(schema, query.get())).toBe(true)
    })
    await fc.assert(property, { seed: 2, numRuns: 150 })
  })
})

describe('with param', () => {
  const syntax = {
    param: 'filter',
    parse(text) {
      if (text.includes('!')) throw new Error('No shouting')
      return Object.fromEntries(text.split(';').map((part) => part.split(':')))
    },
    stringify: (values) =>
      Object.entries(values)
        .map((entry) => entry.join(':'))
        .join(';'),
  }

  test('all values live in one key, which goes when they do', async () => {
    const { query, history } = await queryAt('?utm=1&filter=a:1', syntax)
    await query.patch({ b: 2 })
    expect([history.url, query.get()]).toEqual([
      '/list?utm=1&filter=a%3A1%3Bb%3A2',
      { a: '1', b: '2' },
    ])
    await query.patch({}, { merge: false })
    expect([history.url, query.get()]).toEqual(['/list?utm=1', {}])
  })

  test('a schema types them, and keeps its defaults out', async () => {
    const { query, history } = await queryAt('?filter=page:2;q:a', { ...syntax, schema })
    expect(query.get()).toEqual({ ...defaults, page: 2, q: 'a' })
    await query.patch({ page: 1 })
    expect(history.url).toBe('/list?filter=q%3Aa')
  })

  test('text that does not parse is an issue, and the next write replaces it', async () => {
    const { query, history } = await queryAt('?filter=!', { ...syntax, schema })
    expect(query.get()).toEqual(defaults)
    expect(query.issues).toEqual([{ message: 'No shouting', path: ['filter'] }])
    await query.patch({ q: 'a' })
    expect(history.url).toBe('/list?filter=q%3Aa')
  })

  test('JSON will do as a syntax, with nested values', async () => {
    const options = { param: 'f', parse: JSON.parse, stringify: JSON.stringify }
    const { query } = await queryAt('', options)
    expect([query.get(), query.issues]).toEqual([{}, []])
    await query.patch({ range: { from: 1 } })
    expect(query.get()).toEqual({ range: { from: 1 } })
  })

  test.each(['"ab"', '[1]', '7'])(
    '%s parses, but holds no values, and is an issue',
    async (text) => {
      const options = { param: 'f', parse: JSON.parse, stringify: JSON.stringify }
      const { query } = await queryAt('?f=' + text, options)
      expect([query.get(), query.issues]).toMatchObject([{}, [{ path: ['f'] }]])
    },
  )

  test('with no syntax given, the key holds a query string', async () => {
    const { query, history } = await queryAt('?page=9', { param: 'left', schema })
    await query.patch({ page: 2 })
    expect(history.url).toBe('/list?page=9&left=page%3D2')
  })
})

describe('mistakes', () => {
  test.each([
    [{ schema: v.objectAsync({}) }, 'synchronous'],
    [{ schema: v.object({ token: v.string() }) }, 'token.*default'],
    [{ schema: {} }, 'Standard Schema'],
    [schema, '{ schema }'],
    [{ arrayFormat: 'brackets' }, 'brackets'],
    [{ param: 'f', parse: JSON.parse }, 'stringify'],
  ])('wrong options throw at once (%#)', async (options, words) => {
    await expect(queryAt('', options)).rejects.toEqual(mistake('invalid-option', words))
  })

  test('a value that no URL can hold throws, and changes nothing', async () => {
    const { query, history } = await queryAt('?q=a')
    const seen = record(query)
    expect(() => query.patch({ q: 'x'.repeat(70_000) })).toThrow(mistake('url-too-long'))
    expect(() => query.patch('q=b')).toThrow(mistake('invalid-option'))
    expect(() => query.set(new URLSearchParams('q=b'))).toThrow(mistake('invalid-option'))
    seen[0].q = { not: 'text' }
    expect(() => query.set(seen[0])).toThrow(mistake('invalid-param', '"q"'))
    await sleep()
    expect([history.url, seen.at(-1).q]).toEqual(['/list?q=a', 'a'])
  })
})
