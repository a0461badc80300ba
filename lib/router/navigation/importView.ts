import { RouterError } from '../../url/RouterError.js'
import type { RouteView, ViewImporter } from '../types/definitions.js'
import type { Route } from '../types/locations.js'

/** The view that a route names. `failedChunks` remembers between calls what did not load. */
export async function importView(
  { name, component, lazyComponent: lazy }: Route,
  failedChunks: Set<string>,
): Promise<RouteView | undefined> {
  if (!lazy) return component
  const imported = await runImporter(
    typeof lazy === 'function' ? lazy : lazy.component,
    failedChunks,
  )
  const view = typeof imported === 'function' ? imported : imported?.default
  if (typeof view === 'function') return view
  throw new RouterError(
    'invalid-view',
    `The lazyComponent of route "${name}" gave no component. Return one, or a module that has one as its default export.`,
  )
}

/**
 * Chromium remembers a failed `import()` until the page is reloaded, and fails it again without
 * asking the server. Its error names the chunk, so a second try can ask for it under a new URL.
 */
async function runImporter(importer: ViewImporter, failedChunks: Set<string>) {
  try {
    return await importer()
  } catch (error) {
    const [, url, file] = /imported module: (\S+\/([^\s?]+)\S*)$/.exec(String(error)) ?? []
    // Only an importer that does nothing but import this very chunk can be stood in for.
    const source = String(importer)
    if (!url || !source.includes(file!) || /\.then\b|\bawait\b/.test(source)) throw error
    if (!failedChunks.has(url)) {
      failedChunks.add(url)
      throw error
    }
    const fresh = `${url}${url.includes('?') ? '&' : '?'}retry=${Date.now()}`
    const retry: Promise<{ default: RouteView }> = import(
      /* @vite-ignore */ /* webpackIgnore: true */ fresh
    )
    return retry.catch(() => Promise.reject(error))
  }
}
