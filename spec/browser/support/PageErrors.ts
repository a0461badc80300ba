import type { BrowserContext } from '@playwright/test'

/** The console errors and uncaught exceptions of one test. Any that is not allowed fails it. */
export class PageErrors {
  readonly seen: string[] = []
  readonly #allowed: RegExp[] = []

  get unexpected(): string[] {
    return this.seen.filter((text) => !this.#allowed.some((pattern) => pattern.test(text)))
  }

  /** Lets the errors that match `pattern` pass, whether they came earlier or come later. */
  allow(pattern: RegExp): void {
    this.#allowed.push(pattern)
  }

  /** Listens to every page of a context. The test's own context is already watched. */
  watch(context: BrowserContext): void {
    context.on('weberror', (event) => this.seen.push(String(event.error())))
    context.on('console', (message) => {
      if (message.type() === 'error') this.seen.push(`${message.text()} ${message.location().url}`)
    })
  }
}
