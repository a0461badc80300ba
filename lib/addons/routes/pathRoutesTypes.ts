/* eslint-disable @typescript-eslint/no-explicit-any -- a title's data is the app's own type */
/**
 * As in a router's own table, one type parameter cannot both type a `load`'s params from its key
 * and capture what it returns. `Entries` is the literal as written, and `Shape` holds its keys and query schemas.
 */
import type {
  LoadEvent,
  LoadResult,
  LocationIn,
  RouteDefinition,
  RouteView,
} from '../../router/index.js'

/** The location of a route with this path and these options. */
type LocationOf<Path, Entry> = Extract<
  LocationIn<{ route: { path: Path } & Pick<Entry, keyof Entry & 'query'> }>,
  { name: 'route' }
>

/** An option that is a value, or a function of the location, for a route at `Place`. */
type AtPlace<Option, Place> = Option extends (location: never) => infer Result
  ? (location: Omit<Place, 'name' | 'data'> & { name: string; data: any }) => Result
  : Option

type ByLocation = 'redirect' | 'title' | 'breadcrumb'

type Options<Place extends { params: unknown; query?: unknown }> = Omit<
  RouteDefinition,
  'path' | 'load' | ByLocation
> & {
  [Option in ByLocation]?: AtPlace<RouteDefinition[Option], Place>
} & {
  name?: string
  load?: (
    event: LoadEvent<Place['params'], any, Place['query']>,
  ) => LoadResult | void | PromiseLike<LoadResult | void>
}

type Checked<Shape> = {
  [Path in keyof Shape]: RouteView | string | (object & Options<LocationOf<Path, Shape[Path]>>)
}

/**
 * Inferring backwards through this mapping is what fills in `Shape`. Inference looks into both
 * branches of a condition, and checking only into the one that holds, which lets any entry pass.
 */
type Mirror<Shape> = {
  [Path in keyof Shape]: symbol extends Path ? MirrorEntry<Shape[Path]> : unknown
}

type MirrorEntry<Entry> = {
  [Option in keyof Entry]: Option extends 'query' ? Entry[Option] : unknown
}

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
