import { RouterError } from '../../url/RouterError.js'
import type { RouteView, ViewImporter } from '../types/definitions.js'
import type { Route } from '../types/locations.js'
import { MissingStyles } from './MissingStyles.js'

/** Imports the views of lazy routes, and sees to it that a try after a failure can succeed. */
export class ViewImports {
  readonly #styles = new MissingStyles()
  #hasFailed = false

  /** The view that a route names. */
  async viewOf({ name, component, lazyComponent: lazy }: Route): Promise<RouteView | undefined> {
    if (!lazy) return component
    const imported = await this.#import(typeof lazy === 'function' ? lazy : lazy.component)
    const view = typeof imported === 'function' ? imported : imported?.default
    if (typeof view === 'function') return view
    throw new RouterError(
      'invalid-view',
      `The lazyComponent of route "${name}" gave no component. Return one, or a module that has one as its default export.`,
    )
  }

  async #import(importer: ViewImporter) {
    const run = this.#hasFailed ? () => importAfresh(importer) : importer
    try {
      return await this.#styles.around(importer, run)
    } catch (error) {
      this.#hasFailed = true
      throw error
    }
  }
}

/**
 * Some versions of Chromium remember a failed `import()` or `modulepreload` until the page is
 * reloaded, and fail it again without asking the server. The error names the chunk, so it can be
 * asked for under a new URL.
 */
async function importAfresh(importer: ViewImporter) {
  try {
    return await importer()
  } catch (error) {
    const [, url, file] = /imported module: (\S+\/([^\s?]+)\S*)$/.exec(String(error)) ?? []
    // Only an importer that does nothing but import this very chunk can be stood in for.
    const source = String(importer)
    if (!url || !source.includes(file!) || /\.then\b|\bawait\b/.test(source)) throw error
    const fresh = `${url}${url.includes('?') ? '&' : '?'}retry=${Date.now()}`
    const retry: Promise<{ default: RouteView }> = import(
      /* @vite-ignore */ /* webpackIgnore: true */ fresh
    )
    return retry.catch(() => Promise.reject(error))
  }
}
