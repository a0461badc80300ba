import fc from 'fast-check'
import { RouterError } from 'svelte-switchyard/core'
import { assertAppUrl, decodeSegment, MAX_URL_LENGTH, splitUrl } from '../../lib/url/appUrl.js'
import { anyHref, runs } from './support.js'

function codeFor(url) {
  try {
    assertAppUrl(url)
    return undefined
  } catch (error) {
    return error.code
  }
}

describe('a URL inside the app', () => {
  it.each(['/', '/a//b', '/100%', '/?next=//x', '/#//x', '/a:b', '/ /x'])('may be %j', (url) => {
    expect(codeFor(url)).toBeUndefined()
  })

  it.each([
    ...['//other.test', '/\\other.test', '\\\\other.test', '/\t/other.test', '/\r\n\\other.test'],
    ...['javascript:x', 'https://other.test/', ' /a', 'relative', '?a', '#a', ''],
    ...[undefined, null, 7, {}],
  ])('may not be %j', (url) => {
    expect(codeFor(url)).toBe('invalid-url')
  })

  it('has at most 65,536 characters', () => {
    expect(codeFor('/'.padEnd(65_536, 'a'))).toBeUndefined()
    expect(codeFor('/'.padEnd(MAX_URL_LENGTH + 1, 'a'))).toBe('url-too-long')
  })

  it('never resolves to another origin', () => {
    fc.assert(
      fc.property(anyHref, (rest) => {
        fc.pre(!codeFor('/' + rest))
        expect(new URL('/' + rest, 'https://app.test').origin).toBe('https://app.test')
      }),
      runs,
    )
  })

  it.each([
    ['/a', '/a', '', ''],
    ['/?utm=1', '/', 'utm=1', ''],
    ['/a/?q=1#x', '/a/', 'q=1', 'x'],
    ['/a#x?y#z', '/a', '', 'x?y#z'],
    ['/a?b?c', '/a', 'b?c', ''],
    ['/a?#', '/a', '', ''],
  ])('splits %j into path, search and hash', (url, path, search, hash) => {
    expect(splitUrl(url)).toEqual({ path, search, hash })
  })

  it('is decoded once, or not at all where an escape is broken', () => {
    expect(['a%252Fb', 'a+b', 'a%20b%'].map(decodeSegment)).toEqual(['a%2Fb', 'a+b', 'a%20b%'])
  })
})

it('a RouterError is an Error with a name, a code and a cause', () => {
  const cause = new Error('why')
  const error = new RouterError('denied', 'No.', { cause })
  expect(error).toBeInstanceOf(Error)
  expect([String(error), error.code, error.cause]).toEqual(['RouterError: No.', 'denied', cause])
})
