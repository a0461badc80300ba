import type { ViewImporter } from '../types/definitions.js'

/** The import that went without a stylesheet, and what it failed with. */
interface Failure {
  importer: ViewImporter
  error: unknown
}

/**
 * Vite asks for each stylesheet of a lazy chunk only once, even if that fails, so a second import
 * would succeed and show a view with no styles. This asks for them again.
 */
export class MissingStyles {
  readonly #failures = new Map<HTMLLinkElement, Failure>()

  /** Gives what `run` does, once the stylesheets that `importer` has missed are there too. */
  async around<Module>(importer: ViewImporter, run: () => Module): Promise<Awaited<Module>> {
    if (!this.#failures.size) return await this.#watch(importer, run)
    const [module] = await Promise.all([this.#watch(importer, run), this.#fetchAgain(importer)])
    return module
  }

  /** Vite's error names only the first stylesheet that failed, so the page is asked for all. */
  async #watch<Module>(importer: ViewImporter, run: () => Module): Promise<Awaited<Module>> {
    const links: HTMLLinkElement[] = []
    const note = ({ target }: Event) => {
      if (target instanceof HTMLLinkElement && target.rel === 'stylesheet') links.push(target)
    }
    const head = globalThis.document?.head
    head?.addEventListener('error', note, true)
    try {
      return await run()
    } catch (error) {
      const [, named] = /Unable to preload CSS for (.+)/.exec(String(error)) ?? []
      // What failed on another origin meanwhile, such as a blocked web font, is not the view's.
      const isOfView = ({ href }: HTMLLinkElement) =>
        named && new URL(href).origin === new URL(named, href).origin
      for (const link of links.filter(isOfView)) this.#failures.set(link, { importer, error })
      throw error
    } finally {
      head?.removeEventListener('error', note, true)
    }
  }

  /** Any view may share a stylesheet, so all are tried. Only one that is known to need it fails. */
  async #fetchAgain(importer: ViewImporter): Promise<void> {
    const tries = [...this.#failures].map(async ([link, failure]) => {
      if (await reload(link)) this.#failures.delete(link)
      else if (failure.importer === importer) throw failure.error
    })
    await Promise.all(tries)
  }
}

/** Tells whether a copy of the link has loaded, and so taken its place. */
async function reload(link: HTMLLinkElement): Promise<boolean> {
  const copy = link.cloneNode() as HTMLLinkElement
  const hasLoaded = await new Promise<boolean>((resolve) => {
    copy.onload = () => resolve(true)
    copy.onerror = () => resolve(false)
    document.head.append(copy)
  })
  const useless = hasLoaded ? link : copy
  useless.remove()
  return hasLoaded
}
