import { warnOnce } from '../reactive/warnOnce.js'
import { RouterError } from '../url/RouterError.js'
import { BrowserHistory, hasFixedPath } from './BrowserHistory.js'
import { MemoryHistory } from './MemoryHistory.js'
import type { RouterHistory } from './RouterHistory.js'

/** The address bar of `window`, or a list in memory where there is no window. */
export function historyOf(window: Window | null | undefined): RouterHistory {
  if (!window) return new MemoryHistory()
  const history = new BrowserHistory(window)
  try {
    new URL(history.origin + history.url)
  } catch (cause) {
    throw new RouterError(
      'invalid-option',
      'This window has no usable address. Pass a MemoryHistory as the history.',
      { cause },
    )
  }
  return history
}

/** The history of a router that is given none. */
export function defaultHistory(window: Window | null | undefined): RouterHistory {
  const history = historyOf(window)
  // No error yet, since an app that keeps to one path works. Most would show a blank page.
  if (window && hasFixedPath(window)) {
    warnOnce(
      window,
      `Browsers may not let the path of this ${window.location.protocol} page change. Give the router a HashHistory or a MemoryHistory.`,
    )
  }
  return history
}
