import { splitUrl } from './appUrl.js'

/** A scheme, a host or both, where a browser would see one. */
const ORIGIN = /^(?:[a-z][a-z\d+.-]*:)?[/\\]{2}[^/\\?#]*|^[a-z][a-z\d+.-]*:/i

/** Browsers skip leading spaces and control characters, and tabs and newlines anywhere. */
const asBrowsersRead = (href: string) => href.replace(/^[\0- ]+|[\t\n\r]/g, '')

/** Whether a link has no scheme and no host, so that it cannot leave the origin. */
export function isInternalHref(href: string): boolean {
  return !ORIGIN.test(asBrowsersRead(href))
}

/** The path, query and hash of a URL, without its origin. */
export function formatUrl(
  url: string | { pathname: string; search: string; hash: string },
  includeHash = true,
): string {
  const whole =
    typeof url === 'string'
      ? asBrowsersRead(url).replace(ORIGIN, '')
      : url.pathname + url.search + url.hash
  const { path, search, hash } = splitUrl(whole)
  // One leading slash, since `https://a.test//b.test` must not become a link to another host.
  return (
    path.replace(/^[/\\]*/, '/') +
    (search && '?' + search) +
    (includeHash && hash ? '#' + hash : '')
  )
}

/** The path of `a`, then the path, query and hash of `b`, with one slash between the paths. */
export function joinUrl(a: string | URL, b: string | URL): string {
  const start = normalizePathname(splitUrl(formatUrl(a)).path)
  // Short of a whole URL, `b` is a path: `//x` and `Talk:x` name no host and no scheme here.
  const isWholeUrl = /^[a-z][a-z\d+.-]*:\/\//i.test(String(b))
  const end = formatUrl(isWholeUrl ? b : String(b).replace(/^[/\\\t\n\r]*/, '/'))
  if (start === '/') return end
  return start + (splitUrl(end).path === '/' ? end.slice(1) : end)
}

/** One leading slash and no trailing one, with backslashes, repeats, `.` and `..` resolved. */
export function normalizePathname(path: string): string {
  const segments: string[] = []
  for (const segment of path.replace(/[\t\n\r]/g, '').split(/[/\\]/)) {
    // Browsers take `%2e` for a dot here.
    const dots = segment.replace(/%2e/gi, '.')
    if (dots === '..') segments.pop()
    else if (dots && dots !== '.') segments.push(segment)
  }
  return '/' + segments.join('/')
}
