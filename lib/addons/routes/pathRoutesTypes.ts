/* eslint-disable @typescript-eslint/no-explicit-any -- a title's data is the app's own type */
/**
 * As in a router's own table, one type parameter cannot both type a `load`'s params from its key
 * and capture what it returns. `Entries` is the literal as written, and `Shape` holds its keys.
 */
import type {
  LoadEvent,
  LoadResult,
  LocationIn,
  RouteDefinition,
  RouteLocation,
  RouteView,
} from '../../router/index.js'

type ParamsOf<Path> = Extract<LocationIn<{ route: { path: Path } }>, { name: 'route' }>['params']

/** An option that is a value, or a function of the location, for a route with these params. */
type WithParams<Option, P> = Option extends (location: never) => infer Result
  ? (location: RouteLocation<string, P, any>) => Result
  : Option

type ByLocation = 'redirect' | 'title' | 'breadcrumb'

type Options<P> = Omit<RouteDefinition, 'path' | 'load' | ByLocation> & {
  [Option in ByLocation]?: WithParams<RouteDefinition[Option], P>
} & {
  name?: string
  load?: (event: LoadEvent<P>) => LoadResult | void | PromiseLike<LoadResult | void>
}

type Checked<Shape> = {
  [Path in keyof Shape]: RouteView | string | (object & Options<ParamsOf<Path>>)
}

/** Inferring backwards through this mapping is what fills in `Shape`. */
type Mirror<Shape> = { [Path in keyof Shape]: unknown }

export type PathTable<Entries, Shape> = Entries & Mirror<Shape> & NoInfer<Checked<Shape>>

type NameOf<Path, Entry> = Entry extends RouteView
  ? Path
  : Entry extends { name: infer Name extends string }
    ? Name
    : Path

type RouteOf<Path, Entry> = Entry extends string
  ? { path: Path; redirect: Entry }
  : Entry extends RouteView
    ? { path: Path; component: RouteView }
    : {
        [Option in keyof Entry | 'path' as Exclude<Option, 'name'>]: Option extends keyof Entry
          ? Entry[Option]
          : Path
      }

/** The same routes, keyed by name. */
export type NamedRoutes<Entries> = {
  [Path in keyof Entries & string as NameOf<Path, Entries[Path]>]: RouteOf<Path, Entries[Path]>
}
