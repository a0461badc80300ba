import fc from 'fast-check'
import { formatUrl, isInternalHref, joinUrl, normalizePathname } from 'svelte-switchyard/core'
import { anyHref, runs } from './support.js'

const staysOnOrigin = (href) => new URL(href, 'https://app.test/a/').origin === 'https://app.test'

describe('formatUrl', () => {
  it.each([
    ['https://ann@app.test:8080/a/b/?q=1#x', '/a/b/?q=1#x'],
    ['https://app.test', '/'],
    ['https://app.test?q=1', '/?q=1'],
    ['//app.test/a', '/a'],
    ['file:///home/index.html#/a', '/home/index.html#/a'],
    ['/a?next=https://other.test/b', '/a?next=https://other.test/b'],
    ['a/100%', '/a/100%'],
    ['https://app.test//other.test', '/other.test'],
  ])('turns %j into %j', (url, expected) => {
    expect(formatUrl(url)).toBe(expected)
  })

  it('takes a URL or a location, and can leave out the hash', () => {
    expect(formatUrl(new URL('https://app.test/a?q=1#x'))).toBe('/a?q=1#x')
    expect(formatUrl({ pathname: '/a', search: '?q=1', hash: '#x' }, false)).toBe('/a?q=1')
  })
})

describe('isInternalHref', () => {
  it.each(['/a', 'a', '../a', '?q=a:b', '#x', '', '/a:b', './a:b', '/a//b'])(
    'is true for %j',
    (href) => expect(isInternalHref(href)).toBe(true),
  )

  it.each([
    ...['https://app.test/', 'HTTP:a', 'mailto:a@app.test', 'web+app:x', 'javascript:x'],
    ...['//other.test', '/\\other.test', '\\\\other.test', '/\t/other.test'],
    ...[' //other.test', '\x01javascript:x', 'java\nscript:x'],
  ])('is false for %j', (href) => expect(isInternalHref(href)).toBe(false))
})

describe('joinUrl', () => {
  it.each([
    ['/app', '/a', '/app/a'],
    ['/app/', 'a/', '/app/a/'],
    ['app', 'a?q=1#x', '/app/a?q=1#x'],
    ['/app?old=1#old', '/a', '/app/a'],
    ['/app', '?q=1', '/app?q=1'],
    ['/app', '/', '/app'],
    ['/app', '//a', '/app/a'],
    ['/wiki', 'Talk:Main', '/wiki/Talk:Main'],
    ['/', '/a', '/a'],
    ['', '', '/'],
    ['https://app.test/app', new URL('https://app.test/a#x'), '/app/a#x'],
  ])('joins %j and %j', (a, b, expected) => {
    expect(joinUrl(a, b)).toBe(expected)
  })
})

describe('normalizePathname', () => {
  it.each([
    ['', '/'],
    ['///', '/'],
    ['a//b/', '/a/b'],
    ['\\a\\b', '/a/b'],
    ['/a/./b/../c', '/a/c'],
    ['/../../a', '/a'],
    ['/a/b/%2E%2e/%2e/c', '/a/c'],
    ['/a/.\t./b', '/b'],
    ['/.../.a/a%2Fb/100%', '/.../.a/a%2Fb/100%'],
  ])('turns %j into %j', (path, expected) => {
    expect(normalizePathname(path)).toBe(expected)
  })
})

it('no helper gives or approves a link that leaves the origin', () => {
  fc.assert(
    fc.property(anyHref, anyHref, (a, b) => {
      const links = [formatUrl(a), joinUrl(a, b), normalizePathname(a)]
      if (isInternalHref(a)) links.push(a)
      expect(links.filter((link) => !staysOnOrigin(link))).toEqual([])
    }),
    runs,
  )
})
