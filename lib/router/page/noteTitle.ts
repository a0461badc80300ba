import type { RouterInternals } from '../renderer.js'

/** Gives the title that the page has now, later on. One from a `PageMeta` is kept up to date. */
export function noteTitle(router: RouterInternals, { title }: Document): () => string {
  return title === router.metaTitle ? () => router.metaTitle! : () => title
}
