import type { RouteLocation, Router } from '../../router/index.js'
import { formatUrl } from '../../url/index.js'
import { assertOption, assertRouter } from '../shared/checks.js'

/** How much a step matters, from the least to the most. */
export type NavigationLogLevel = 'debug' | 'info' | 'warn' | 'error'

/** A step of a navigation: its start and its end, or one of the router's events. */
export type NavigationLogCategory =
  'start' | 'loading' | 'updated' | 'end' | 'denied' | 'notFound' | 'error'

/** What `logNavigation` writes to the console. */
export interface NavigationLogOptions {
  /** The least that is worth a line. The default is `'debug'`, which is everything. */
  level?: NavigationLogLevel
  /** The steps to trace. The default is all. */
  categories?: readonly NavigationLogCategory[]
}

const LEVELS: NavigationLogLevel[] = ['debug', 'info', 'warn', 'error']

const LEVEL_OF: Record<NavigationLogCategory, NavigationLogLevel> = {
  start: 'debug',
  loading: 'debug',
  updated: 'info',
  end: 'debug',
  denied: 'warn',
  notFound: 'warn',
  error: 'error',
}

const describe = ({ url, name }: RouteLocation) => `${formatUrl(url)} (${name || 'no route'})`

/** Traces each step of each navigation in the console, with timings. Returns its remover. */
export function logNavigation(router: Router, options: NavigationLogOptions = {}): () => void {
  assertRouter(router, 'logNavigation')
  const all = Object.keys(LEVEL_OF) as NavigationLogCategory[]
  const { level = 'debug', categories = all } = options
  assertOption(
    LEVELS.includes(level),
    `logNavigation has no level "${level}". Use one of: ${LEVELS.join(', ')}.`,
  )
  assertOption(
    Array.isArray(categories) && categories.every((category) => all.includes(category)),
    `logNavigation cannot trace "${categories}". Give a list out of: ${all.join(', ')}.`,
  )
  const isTraced = (category: NavigationLogCategory) =>
    categories.includes(category) && LEVELS.indexOf(LEVEL_OF[category]) >= LEVELS.indexOf(level)

  let startedAt = performance.now()
  function log(category: NavigationLogCategory, detail: unknown): void {
    if (!isTraced(category)) return
    const elapsed = (performance.now() - startedAt).toFixed(1)
    // Browsers hide `console.debug` by default. URLs stay out of the first argument, a format.
    const method = LEVEL_OF[category] === 'debug' ? 'log' : LEVEL_OF[category]
    console[method](`[router] +${elapsed} ms ${category}`, detail)
  }

  let going: RouteLocation | null = null
  const removers = [
    router.subscribe(({ pending, location }) => {
      const earlier = going
      going = pending
      if (pending === earlier) return
      if (!earlier) startedAt = performance.now()
      if (pending) {
        log('start', describe(pending) + (earlier ? `, in place of ${describe(earlier)}` : ''))
      } else {
        const hasArrived = location.url === earlier!.url
        log('end', `${hasArrived ? 'at' : 'still at'} ${describe(location)}`)
      }
    }),
    ...(['loading', 'updated', 'denied', 'notFound'] as const).map((event) =>
      router.on(event, (location) => log(event, describe(location))),
    ),
  ]
  // A router with an error listener prints no errors, so there is one only if it prints them.
  if (isTraced('error')) removers.push(router.on('error', (error) => log('error', error)))
  return () => removers.forEach((remove) => remove())
}
