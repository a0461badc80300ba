import * as kit from 'svelte-switchyard'
import * as core from 'svelte-switchyard/core'

// Each name here is promised for good: add to these lists with care, and never take from them.
const coreNames = `
  ReadableStore Store Computed tracked batch StoreError
  EntityStore LiveQuery EntityIndex UndoHistory CollectionStore
  EditableRow transaction optimistic
  PersistedStore EntityPersistence
  parseQuery stringifyQuery formatUrl isInternalHref joinUrl normalizePathname RouterError
  RouteMatcher
  RouterHistory BrowserHistory HashHistory MemoryHistory LocationStore
  Router defineRoutes
  QueryStore AccessControl PageMeta ErrorRecovery logNavigation pathRoutes moduleRoute
  QuerySchema
  KeepAlive
`.match(/\w+/g)
const componentNames = [
  'Viewport',
  'RouteLink',
  'link',
  'routerContext',
  'whileShown',
  'ModalViewport',
]

test('the core entry exports exactly the promised values', () => {
  expect(Object.keys(core).sort()).toEqual(coreNames.toSorted())
})

test('the main entry adds the components, and nothing else', () => {
  expect(Object.keys(kit).sort()).toEqual([...coreNames, ...componentNames].sort())
})
