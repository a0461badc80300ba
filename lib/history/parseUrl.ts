import { RouterError } from '../url/RouterError.js'

/** Like `new URL`, with an error that names the text at fault. */
export function parseUrl(url: string | URL, base: string): URL {
  try {
    return new URL(url, base)
  } catch {
    throw new RouterError('invalid-url', `"${url}" is not a URL. Give a path or a whole URL.`)
  }
}
