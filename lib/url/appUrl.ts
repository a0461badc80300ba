import { RouterError } from './RouterError.js'

export const MAX_URL_LENGTH = 65_536

/** Browsers drop tabs and newlines and read `\` as `/`, so `/\t\x` names a host just as `//x` does. */
const APP_PATH = /^\/(?![\t\n\r]*[/\\])/

const PLAIN_PATH = /^\/[\w-][\w/-]*$/

/** Whether `url` is a path inside the app with nothing to split off, escape or resolve, as most are. */
export const isPlainPath = (url: unknown): boolean =>
  typeof url === 'string' && url.length <= MAX_URL_LENGTH && PLAIN_PATH.test(url)

/** Throws unless `url` is a path that a browser would keep on this origin. */
export function assertAppUrl(url: unknown): asserts url is string {
  if (typeof url !== 'string' || !APP_PATH.test(url)) {
    throw new RouterError(
      'invalid-url',
      `"${String(url).slice(0, 100)}" is not a URL inside the app. Give a path that starts with one "/".`,
    )
  }
  if (url.length > MAX_URL_LENGTH) {
    throw new RouterError(
      'url-too-long',
      `The URL has ${url.length} characters, over the limit of ${MAX_URL_LENGTH}. Pass large data as state.`,
    )
  }
}

/** The three parts of a URL, as typed: `search` has no `?` and `hash` no `#`. */
export function splitUrl(url: string): { path: string; search: string; hash: string } {
  const hashAt = url.indexOf('#')
  const rest = hashAt < 0 ? url : url.slice(0, hashAt)
  const searchAt = rest.indexOf('?')
  return {
    path: searchAt < 0 ? rest : rest.slice(0, searchAt),
    search: searchAt < 0 ? '' : rest.slice(searchAt + 1),
    hash: hashAt < 0 ? '' : url.slice(hashAt + 1),
  }
}

export const withoutHash = (url: string): string => url.split('#')[0]!

/** Decodes percent escapes. Text with a broken escape is returned as typed. */
export function decodeSegment(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text
  } catch {
    return text
  }
}

/** Whether `path` is `parent` or lies below it. */
export function isWithin(path: string, parent: string): boolean {
  return path.startsWith(parent) && /^(?:[/?#]|$)/.test(path.slice(parent.length))
}
