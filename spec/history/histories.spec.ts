import { jest } from '@jest/globals'
import { BrowserHistory, HashHistory, MemoryHistory, RouterHistory } from 'svelte-switchyard'
import { openAt, until } from './support.js'

describe.each([
  ['BrowserHistory', () => (openAt('/start?q=1#x'), new BrowserHistory())],
  ['HashHistory', () => (openAt('/#/start?q=1#x'), new HashHistory())],
  ['MemoryHistory', () => new MemoryHistory('/start?q=1#x')],
])('%s', (_, create) => {
  it('is a RouterHistory that starts at its address', () => {
    const history = create()
    expect(history).toBeInstanceOf(RouterHistory)
    expect(history).toMatchObject({ url: '/start?q=1#x', state: null, origin: 'http://localhost' })
  })

  it('adds and rewrites entries, and moves between them', async () => {
    const history = create()
    const { length } = history
    history.push('/a', { n: 1 })
    history.push('/b')
    history.replace('/c', { n: 2 })
    expect(history).toMatchObject({ url: '/c', state: { n: 2 }, length: length + 2 })
    history.go(-1)
    await until(() => history.url === '/a')
    expect(history.state).toEqual({ n: 1 })
  })

  it('keeps the URL when only the state is replaced', () => {
    const history = create()
    history.replace(undefined, 'state')
    expect(history).toMatchObject({ url: '/start?q=1#x', state: 'state' })
  })

  it('drops the entries ahead on a push', async () => {
    const history = create()
    const { length } = history
    history.push('/a')
    history.push('/b')
    history.go(-2)
    await until(() => history.url.startsWith('/start'))
    history.push('/c')
    expect(history.length).toBe(length + 1)
  })

  it('tells a listener of each kind of move until it is removed', async () => {
    const history = create()
    const moves = new Set()
    const stop = history.listen((move) => moves.add(move))
    history.push('/a')
    history.replace('/b')
    history.go(-1)
    await until(() => moves.has('pop'))
    expect([...moves]).toEqual(['push', 'replace', 'pop'])
    stop()
    moves.clear()
    history.push('/c')
    expect(moves.size).toBe(0)
  })

  it('takes a path that starts with two slashes for a path', () => {
    const history = create()
    history.push('//other.test/x')
    expect(history).toMatchObject({ url: '//other.test/x', origin: 'http://localhost' })
  })
})

describe('BrowserHistory', () => {
  it('hears the writes of another on the same window', () => {
    const listener = jest.fn()
    const stop = new BrowserHistory().listen(listener)
    new BrowserHistory().push('/a')
    stop()
    expect(listener.mock.calls).toEqual([['push']])
  })

  it('drives the window that it is given', () => {
    openAt('/outer')
    const frame = Object.assign(document.createElement('iframe'), { src: '/inner' })
    document.body.append(frame)
    new BrowserHistory(frame.contentWindow).replace('/moved')
    expect([frame.contentWindow.location.pathname, location.pathname]).toEqual(['/moved', '/outer'])
    frame.remove()
  })
})

describe('HashHistory', () => {
  it.each([
    ['/', '/'],
    ['/index.html#', '/'],
    ['/#intro', '/#intro'],
    ['/?code=x#/cb?v=2#install', '/cb?v=2#install'],
  ])('reads %s as %s', (address, url) => {
    openAt(address)
    expect(new HashHistory().url).toBe(url)
  })

  it('leaves the outer path and query alone', () => {
    openAt('/index.html?code=x')
    const history = new HashHistory()
    history.push('/a?q=1')
    expect(location.href).toBe('http://localhost/index.html?code=x#/a?q=1')
    expect(history.href('/b')).toBe('#/b')
  })

  it('takes a plain fragment for an anchor on the current route', async () => {
    openAt('/#/a?q=1#old')
    const history = new HashHistory()
    const urls = []
    const stop = history.listen(() => urls.push(history.url))
    location.hash = 'new'
    await until(() => urls.length > 0)
    stop()
    expect([urls[0], location.hash]).toEqual(['/a?q=1#new', '#/a?q=1#new'])
  })

  it('does not touch the fragment that the page was opened with', () => {
    openAt('/#token=1')
    const stop = new HashHistory().listen(() => {})
    dispatchEvent(new Event('pageshow'))
    stop()
    expect(location.hash).toBe('#token=1')
  })
})
