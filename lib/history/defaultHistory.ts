import { BrowserHistory } from './BrowserHistory.js'
import { MemoryHistory } from './MemoryHistory.js'
import type { RouterHistory } from './RouterHistory.js'

export function defaultHistory(window: Window | null | undefined): RouterHistory {
  return window ? new BrowserHistory(window) : new MemoryHistory()
}
