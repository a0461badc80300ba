import { RouterError } from '../../url/RouterError.js'
import type { LazyView, RouteDefinition } from '../types/definitions.js'

type Rule = [test: (value: unknown) => boolean, expected: string]

export const isFunction = (value: unknown) => typeof value === 'function'
export const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && !!value && !Array.isArray(value)
const isAnything = () => true

const RULES: Record<keyof RouteDefinition, Rule> = {
  path: [(path) => [path].flat()[0] !== undefined, 'a pattern'],
  component: [isFunction, 'a component'],
  lazyComponent: [
    (lazy) => isFunction(lazy) || isFunction((lazy as LazyView | null)?.component),
    "a function such as () => import('./View.svelte')",
  ],
  components: [
    (views) => isRecord(views) && Object.values(views).every(isFunction),
    'components by outlet name',
  ],
  children: [isRecord, 'routes by name'],
  // An undefined guard, such as from a circular import, must not leave its route open.
  guard: [(guards) => [guards].flat().every(isFunction), 'a function or a list of them'],
  load: [isFunction, 'a function'],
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
