/**
 * One type parameter cannot both type a `load`'s params from the `path` beside it and capture what
 * that `load` returns. So a route table has two: `Routes` is the literal as written, and `Shape`
 * holds just its names and paths, which are known before any callback is looked at.
 */
import type { RouterHistory } from '../../history/RouterHistory.js'
import type { RouteOptions } from './definitions.js'
import type { BeforePushHook } from './hooks.js'
import type {
  ChildrenOf,
  LocationIn,
  Nothing,
  ParamsBelow,
  RedirectTarget,
  RouteTarget,
} from './inference.js'

/** Inferring backwards through this mapping is what fills in `Shape`. */
type Mirror<Shape> = {
  [Name in keyof Shape]: {
    [Option in keyof Shape[Name]]: Option extends 'children'
      ? Mirror<Shape[Name][Option]>
      : Option extends 'path'
        ? Shape[Name][Option]
        : unknown
  }
}

/** Never matches. It keeps a name literal in a callback that is checked before `Shape` is known. */
type LiteralHint = { name: '\0' }

type UnknownOptions<Definition> = {
  [Option in Exclude<keyof Definition, keyof RouteOptions | 'children'>]: never
}

/** What each route must look like, given the shape of the whole table. */
type Checked<Shape, Root, Services, Inherited = Nothing> = {
  [Name in keyof Shape]: RouteOptions<
    Name & string,
    ParamsBelow<Shape[Name], Inherited>,
    RouteTarget<Root> | LiteralHint,
    RedirectTarget<Root> | LiteralHint,
    Services
  > &
    UnknownOptions<Shape[Name]> & {
      children?: Checked<
        ChildrenOf<Shape[Name]>,
        Root,
        Services,
        ParamsBelow<Shape[Name], Inherited>
      >
    }
}

/** A `routes` literal. Its targets are checked against `Root`. */
export type RouteTableInput<Routes, Shape, Services, Root = Shape> = Routes &
  Mirror<Shape> &
  NoInfer<Checked<Shape, Root, Services>>

/** The element that scrolls, a selector for it, or a function that finds it. */
export type ScrollingElement = Element | string | (() => Element | null | undefined)

/* eslint-disable-next-line @typescript-eslint/no-explicit-any -- see inference.ts */
export interface RouterOptions<Routes = any, Shape = Routes, Services = any> {
  /** Routes by name. */
  routes: RouteTableInput<Routes, Shape, Services>
  /** The route to show for a URL that matches none. `replace: false` also moves to its path. */
  fallback?: NoInfer<Exclude<RouteTarget<Shape>, string>> & { replace?: boolean }
  /** Checks every navigation, ahead of the hooks that are added later. */
  beforePush?: BeforePushHook<LocationIn<NoInfer<Shape>>, RouteTarget<NoInfer<Shape>> | LiteralHint>
  /** Where the URL is kept. The default is a `BrowserHistory`, or with no window a `MemoryHistory`. */
  history?: RouterHistory
  /** The window to scroll, focus and fire events in. `null` keeps the router away from the page. */
  window?: Window | null
  /** The path that the app is served under. Hash mode needs none, and ignores it. */
  basePath?: string
  /** What scrolls, if not the document. */
  scrollingElement?: ScrollingElement
  /** Whether the static text of a path must match in letter case. */
  caseSensitive?: boolean
  /** Passed to every `load`. */
  services?: Services
  /** Stores whose changes run the hooks, guards and loads of the current location again. */
  revalidateOn?: readonly { subscribe(run: (value: unknown) => void): () => void }[]
}
