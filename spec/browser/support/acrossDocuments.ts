import { setTimeout } from 'node:timers/promises'

/** How long a page may be between two documents. */
const PATIENCE = 5000

/** What Playwright and WebKit's driver say when the document goes away under a script. */
const DOCUMENT_GONE = /context was destroyed|no such frame/

/** A poll may well arrive just as one document gives way to the next, and is then sent again. */
export async function acrossDocuments<Result>(attempt: () => Promise<Result>): Promise<Result> {
  const deadline = Date.now() + PATIENCE
  for (;;) {
    try {
      return await attempt()
    } catch (error) {
      if (!DOCUMENT_GONE.test(String(error)) || Date.now() > deadline) throw error
      await setTimeout(50)
    }
  }
}
