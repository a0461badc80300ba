/* eslint-disable @typescript-eslint/no-explicit-any -- see inference.ts */
/**
 * One type parameter cannot both type a `load`'s params from the `path` beside it and capture what
 * that `load` returns. So a route table has two: `Routes` is the literal as written, and `Shape`
 * holds just its names, paths and query schemas, which are known before any callback is looked at.
 */
import type { RouterHistory } from '../../history/RouterHistory.js'
import type { ParamsInput } from '../../matching/pathTypes.js'
import type { RouteOptions } from './definitions.js'
import type { BeforePushHook } from './hooks.js'
import type {
  ChildrenOf,
  FactOf,
  LocationIn,
  Nothing,
  ParamsBelow,
  RedirectTarget,
  RouteTarget,
} from './inference.js'
import type { CheckedLoads } from './loadResults.js'
import type { TargetExtras } from './locations.js'
import type { OwnQuery, QueryAt } from './query.js'

/**
 * Inferring backwards through this mapping is what fills in `Shape`. The test for `children` is
 * written backwards too: the usual way round narrows `Option`, and inference then stops there.
 */
type Mirror<Shape> = {
  [Name in keyof Shape]: {
    [Option in keyof Shape[Name]]: string extends Option
      ? unknown
      : 'children' extends Option
        ? Mirror<Shape[Name][Option]>
        : Option extends 'path' | 'query'
          ? Shape[Name][Option]
          : unknown
  }
}

/** Any name. The literal member is what keeps a name literal, so that it can be checked later. */
export type TargetToCheckLater =
  string | ({ name: (string & {}) | '\0'; params?: ParamsInput } & TargetExtras<object>)

/** A callback with no parameter is looked at before `Shape` is known. */
type TargetIn<Shape, Known> = string extends keyof Shape ? TargetToCheckLater : Known

type UnknownOptions<Definition> = string extends keyof Definition
  ? unknown
  : {
      [Option in Exclude<keyof Definition, keyof RouteOptions | 'children'>]: never
    }

/** What each route must look like, given its place in the table. */
type Checked<Shape, Target, Redirect, Services, Inherited, Query> = {
  [Name in keyof Shape]: RouteOptions<
    Name & string,
    ParamsBelow<Shape[Name], Inherited>,
    Target,
    Redirect,
    Services,
    QueryAt<Shape[Name], OwnQuery<Shape[Name], Query>>
  > &
    UnknownOptions<Shape[Name]> & {
      children?: Checked<
        ChildrenOf<Shape[Name]>,
        Target,
        Redirect,
        Services,
        ParamsBelow<Shape[Name], Inherited>,
        OwnQuery<Shape[Name], Query>
      >
    }
}

/** A `routes` literal, whose callbacks may lead to a `Target` and whose params add to `Inherited`. */
export type RouteTableInput<
  Routes,
  Shape,
  Services,
  Target = TargetIn<Shape, RouteTarget<Shape>>,
  Redirect = TargetIn<Shape, RedirectTarget<Shape>>,
  Inherited = Nothing,
  Query = undefined,
> = Routes &
  Mirror<Shape> &
  NoInfer<Checked<Shape, Target, Redirect, Services, Inherited, Query>> &
  NoInfer<CheckedLoads<Routes>>

/** The argument of `addRoutes`, for the children of `Parent` in the table `Routes`. */
export type AddedRoutes<Added, Shape, Services, Routes, Parent> = RouteTableInput<
  Added,
  Shape,
  Services,
  TargetToCheckLater,
  TargetToCheckLater,
  [Parent] extends [never] ? Nothing : FactOf<Routes, Parent, 'params'>,
  [Parent] extends [never] ? undefined : FactOf<Routes, Parent, 'nearestQuery'>
>

/** The element that scrolls, a selector for it, or a function that finds it. */
export type ScrollingElement = Element | string | (() => Element | null | undefined)

/** `Routes` stands apart, since `any` would swallow the rest and leave callbacks with no types. */
export type RouterOptions<
  Routes = any,
  Shape = Routes,
  Services = any,
  Sticky extends string = string,
> = {
  routes: Routes
} & { routes: NoInfer<CheckedLoads<Routes>> } & Settings<Shape, Services, Sticky>

interface Settings<Shape, Services, Sticky extends string> {
  /** Routes by name. */
  routes: RouteTableInput<unknown, Shape, Services, TargetIn<Shape, RouteTarget<Shape, Sticky>>>
  /** The route to show for a URL that matches none. `replace: false` also moves to its path. */
  fallback?: NoInfer<Exclude<RouteTarget<Shape, Sticky>, string>> & { replace?: boolean }
  /** Checks every navigation, ahead of the hooks that are added later. */
  beforePush?: BeforePushHook<
    LocationIn<NoInfer<Shape>>,
    TargetIn<NoInfer<Shape>, RouteTarget<NoInfer<Shape>, NoInfer<Sticky>>>
  >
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
  /** Params that a URL takes from the current one, when it is built without them. */
  stickyParams?: readonly Sticky[]
  /** Passed to every `load`. */
  services?: Services
  /** Stores whose changes run the hooks, guards and loads of the current location again. */
  revalidateOn?: readonly { subscribe(run: (value: unknown) => void): () => void }[]
}
