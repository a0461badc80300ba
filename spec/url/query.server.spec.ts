import { jest } from '@jest/globals'
import fc from 'fast-check'
import { parseQuery, stringifyQuery } from 'svelte-switchyard/core'
import { anyText, runs } from './support.js'

describe('parseQuery', () => {
  it.each([
    ['', {}],
    ['?', {}],
    ['?q=100%&n=1', { q: '100%', n: '1' }],
    ['q=%E0%A4%A', { q: '\uFFFD%A' }],
    ['?q=a+b&r=a%2Bb', { q: 'a b', r: 'a+b' }],
    ['?x=1&x=2&', { x: ['1', '2'] }],
    ['&&x=1&y=2&x=3&x=4', { x: ['1', '3', '4'], y: '2' }],
    ['?id=900719925474099312&c=12E41', { id: '900719925474099312', c: '12E41' }],
    ['a=true&b=null&c=007', { a: 'true', b: 'null', c: '007' }],
    ['token=YQ==&next=/a?b=c', { token: 'YQ==', next: '/a?b=c' }],
    ['a=&=b', { a: '', '': 'b' }],
    ['a%5B%5D=1&caf%C3%A9=2', { 'a[]': '1', café: '2' }],
    ['a=1,2', { a: '1,2' }],
  ])('reads %j', (input, expected) => {
    expect(parseQuery(input)).toEqual(expected)
  })

  it("keeps the names of Object's members as ordinary keys", () => {
    const query = parseQuery('?__proto__=x&constructor=y&__proto__=z')
    expect(Object.entries(query)).toEqual([
      ['__proto__', ['x', 'z']],
      ['constructor', 'y'],
    ])
    expect(Object.getPrototypeOf(query)).toBeNull()
    expect(parseQuery('').toString).toBeUndefined()
  })

  it('reads a key with no = as true, unless flags are off', () => {
    expect(parseQuery('debug&empty=')).toEqual({ debug: true, empty: '' })
    expect(parseQuery('debug&empty=', { flags: false })).toEqual({ debug: '', empty: '' })
  })

  it.each(['comma', 'auto'] as const)('reads both spellings of a list as %s', (arrayFormat) => {
    expect(parseQuery('a=1,2&b=3&b=4&c=5%2C6&d=,&e', { arrayFormat })).toEqual({
      a: ['1', '2'],
      b: ['3', '4'],
      c: '5,6',
      d: ['', ''],
      e: true,
    })
  })

  it('takes URLSearchParams', () => {
    expect(parseQuery(new URLSearchParams({ q: 'a b' }))).toEqual({ q: 'a b' })
  })

  it('warns once that an empty value in a URLSearchParams is read as a flag, unless told which', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {})
    const form = new URLSearchParams({ page: '2', q: '' })
    expect(parseQuery(form, { flags: false })).toEqual({ page: '2', q: '' })
    expect(parseQuery(form, { flags: true })).toEqual({ page: '2', q: true })
    expect(warn).not.toHaveBeenCalled()

    expect(parseQuery(form)).toEqual({ page: '2', q: true })
    parseQuery(form)
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/"q" as true.*flags: false/)]])
    warn.mockRestore()
  })

  it.each([
    new URL('https://app.test/list?debug&tag=a,b&q=x+y#top'),
    new URLSearchParams('debug&tag=a,b&q=x+y'),
    { search: '?debug&tag=a,b&q=x+y' },
    'https://app.test/list?debug&tag=a,b&q=x+y#top',
    '/list?debug&tag=a,b&q=x+y',
  ])('reads %p as it does the text of its query', (source) => {
    const options = { arrayFormat: 'comma' } as const
    expect(parseQuery(source, options)).toEqual({ debug: true, tag: ['a', 'b'], q: 'x y' })
    expect(parseQuery(source, { flags: false })).toEqual({ debug: '', tag: 'a,b', q: 'x y' })
  })

  it('gathers as many repeats as a URL can hold', () => {
    expect(parseQuery('a&'.repeat(32_000)).a).toHaveLength(32_000)
  })

  it('agrees with URLSearchParams', () => {
    const piece = fc.constantFrom(...'ab=&+%?,; 2', '%20', '%C3', '%A9', '%26', '%3d')
    fc.assert(
      fc.property(fc.string({ unit: piece }), (input) => {
        const native = new URLSearchParams(input)
        const expected = [...native.keys()].map((key) => {
          const values = native.getAll(key)
          return [key, values.length > 1 ? values : values[0]]
        })
        expect(parseQuery(input, { flags: false })).toEqual(Object.fromEntries(expected))
      }),
      runs,
    )
  })
})

describe('stringifyQuery', () => {
  it.each([
    [{}, ''],
    [{ q: 'a b&c=d#e', 'a&b': '+' }, 'q=a+b%26c%3Dd%23e&a%26b=%2B'],
    [{ page: 0, open: true, shut: false }, 'page=0&open=true&shut=false'],
    [{ gone: undefined, empty: null, blank: '' }, 'empty=&blank='],
    [{ a: [1, undefined, null, 'x'], none: [] }, 'a=1&a=&a=x'],
    [{ half: '\uD83D' }, 'half=%EF%BF%BD'],
  ])('writes %j', (query, expected) => {
    expect(stringifyQuery(query)).toBe(expected)
  })

  it('joins a list with commas only in comma format, and escapes those in values', () => {
    const query = { tag: ['a,b', 'c'] }
    expect(stringifyQuery(query, { arrayFormat: 'comma' })).toBe('tag=a%2Cb,c')
    expect(stringifyQuery(query, { arrayFormat: 'auto' })).toBe('tag=a%2Cb&tag=c')
  })

  it.each([{ min: 1 }, [['nested']], new Date(0), () => 1])('refuses %p, by its key', (range) => {
    expect(() => stringifyQuery({ range })).toThrow(
      expect.objectContaining({
        code: 'invalid-param',
        message: expect.stringContaining('"range"'),
      }),
    )
  })

  it.each(['repeat', 'comma', 'auto'] as const)('is undone by parseQuery as %s', (arrayFormat) => {
    const value = fc.oneof(anyText, fc.array(anyText, { minLength: 2, maxLength: 4 }))
    fc.assert(
      fc.property(fc.dictionary(anyText, value, { maxKeys: 4 }), (query) => {
        const { search } = new URL('https://app.test/?' + stringifyQuery(query, { arrayFormat }))
        expect(Object.entries(parseQuery(search, { arrayFormat }))).toEqual(Object.entries(query))
      }),
      runs,
    )
  })
})
