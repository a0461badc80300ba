import { RouterError } from '../../url/RouterError.js'
import type { LazyView, RouteDefinition, RouteQuery } from '../types/definitions.js'

type Rule = [test: (value: unknown) => boolean, expected: string]

const isFunction = (value: unknown): value is () => unknown => typeof value === 'function'
export const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && !!value && !Array.isArray(value)
const isAnything = () => true

const hasImport = (fn: () => unknown) => /\bimport\(/.test(String(fn))

/** A component takes arguments, an importer none. Svelte would call one and draw nothing. */
const isImporter = (value: unknown) => isFunction(value) && (!value.length || hasImport(value))
export const isView = (value: unknown) => isFunction(value) && (!!value.length || !hasImport(value))

function isLazyView(value: unknown): boolean {
  if (!isRecord(value)) return isImporter(value)
  const { component, loading, fallback, ...strays } = value as LazyView
  const areViews = [loading, fallback].every((view) => view === undefined || isView(view))
  return isImporter(component) && areViews && !Object.keys(strays).length
}

function isQuery(value: unknown): boolean {
  const { parse, stringify } = (value ?? {}) as Partial<RouteQuery>
  return value === false || (isFunction(parse) && isFunction(stringify))
}

const RULES: Record<keyof RouteDefinition, Rule> = {
  path: [(path) => [path].flat()[0] !== undefined, 'a pattern'],
  component: [isView, 'a component (an importer goes in lazyComponent)'],
  lazyComponent: [
    isLazyView,
    "() => import('./View.svelte'), or { component: such a function, loading?, fallback? } with two components,",
  ],
  components: [
    (views) => isRecord(views) && Object.values(views).every(isView),
    'components by outlet name',
  ],
  children: [isRecord, 'routes by name'],
  // An undefined guard, such as from a circular import, must not leave its route open.
  guard: [(guards) => [guards].flat().every(isFunction), 'a function or a list of them'],
  load: [isFunction, 'a function'],
  query: [isQuery, 'new QuerySchema(schema), or false,'],
  props: [isAnything, ''],
  redirect: [isAnything, ''],
  title: [isAnything, ''],
  breadcrumb: [isAnything, ''],
  remount: [isAnything, ''],
}

export function refuseRoute(name: string, problem: string): never {
  throw new RouterError('invalid-route', `Route "${name}" ${problem}.`)
}

/** Throws for a route whose options are wrong in themselves. */
export function checkDefinition(name: string, definition: RouteDefinition): void {
  if (!name) refuseRoute(name, 'needs a name')
  if (!isRecord(definition)) refuseRoute(name, 'must be an object such as { path, component }')

  for (const [option, value] of Object.entries({ ...definition, path: definition.path })) {
    if (!Object.hasOwn(RULES, option)) {
      refuseRoute(name, `has an unknown option "${option}". Put your own data in props`)
    }
    const [test, expected] = RULES[option as keyof RouteDefinition]
    if (!test(value)) refuseRoute(name, `needs ${expected} as its ${option}`)
  }
  if (definition.component && definition.lazyComponent) {
    refuseRoute(name, 'has both component and lazyComponent. Keep one')
  }
}
