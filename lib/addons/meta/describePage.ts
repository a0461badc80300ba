import type { Breadcrumb, RouteDefinition, Router } from '../../router/index.js'
import { assertOption } from '../shared/checks.js'
import type { Overrides } from './Overrides.js'
import type { Page } from './Page.js'

/** The title of the innermost route that has one. */
export function titleOf(page: Page): string | undefined {
  for (let depth = page.location.matched.length; depth--;) {
    const title = optionAt(page, depth, 'title')
    if (title !== undefined) return String(title)
  }
  return undefined
}

/** The breadcrumbs of all matched routes. `overrides` are by route name, and come first. */
export function breadcrumbsOf(
  page: Page,
  overrides: Overrides<Partial<Breadcrumb>>,
  router: Router,
): Breadcrumb[] {
  return page.location.matched.flatMap(({ name }, depth) => {
    const own = optionAt(page, depth, 'breadcrumb')
    const override = overrides.get(name)
    if (Array.isArray(own) && own.length) {
      // The last of a list stands for the route itself.
      const crumbs = own as Breadcrumb[]
      return override ? [...crumbs.slice(0, -1), { ...crumbs.at(-1)!, ...override }] : crumbs
    }
    const label = String(override?.label ?? own ?? '')
    const path = label && (override?.path ?? pathAt(page, depth, router))
    return label ? { label, ...(path && { path }) } : []
  })
}

function optionAt(page: Page, depth: number, option: 'title' | 'breadcrumb'): unknown {
  const { location, status } = page
  const { name, props, data, [option]: given } = location.matched[depth]!
  const expectsData = location.matched.slice(0, depth + 1).some((route) => route.load)
  const isFunction = typeof given === 'function'
  if (isFunction && expectsData && data === undefined && status !== 'ready') return undefined
  try {
    const value: unknown = isFunction ? given({ ...location, name, props, data }) : given
    return option === 'breadcrumb' && Array.isArray(value) ? value.filter(Boolean) : asText(value)
  } catch (cause) {
    console.error(`The ${option} of route "${name}" is left out.`, cause)
    return undefined
  }
}

/** `false` is what `isKnown && text` gives. A promise would show as "[object Promise]". */
function asText(value: unknown): string | undefined {
  const text = value === false ? '' : String(value ?? '')
  assertOption(
    typeof value === 'string' || !text.startsWith('[object '),
    `It is ${text}. Give text, and fetch what it needs in the route's load.`,
  )
  return text || undefined
}

/** The URL of one of the matched routes, if it has one. */
function pathAt({ location }: Page, depth: number, router: Router): string | undefined {
  const { matched, params } = location
  const route = matched[depth]!
  if (route === matched.at(-1)) return location.path
  try {
    const path = router.nameToPath(route.name, params)
    // A route that only groups has a pattern, but nothing of its own need answer there.
    const found = router.getRoute(path)?.name
    const isMatched = matched.slice(depth).some(({ name }) => name === found)
    return isMatched || (found && contains(route, found)) ? path : undefined
  } catch {
    // It was reached through an alias that lacks one of its params.
    return undefined
  }
}

function contains({ children = {} }: RouteDefinition, name: string): boolean {
  return Object.entries(children).some(([key, child]) => key === name || contains(child, name))
}
