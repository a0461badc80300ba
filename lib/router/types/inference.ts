/**
 * Reads names, params and data out of a `routes` literal. With `any` for the routes, each type
 * here gives its unchecked form, which is how a typed router passes for a plain `Router`.
 */
import type { Params, ParamsInput, PathParams, PathParamsInput } from '../../matching/pathTypes.js'
import type { UrlQueryInput } from '../../url/query.js'
import type { RouteProps } from './definitions.js'
import type { UncheckedTarget, RouteLocation, RouteMatch, TargetExtras } from './locations.js'
import type { NavigateOptions } from './navigation.js'

export type Nothing = Record<never, never>

export type Merged<T> = { [K in keyof T]: T[K] } & {}

type PathOf<Definition> = Definition extends { path: infer Path } ? Path : string

export type ChildrenOf<Definition> = Definition extends { children: infer Children }
  ? Children
  : Nothing

/** A route's params, with those that it inherits. */
export type ParamsBelow<Definition, Inherited> = Merged<Inherited & PathParams<PathOf<Definition>>>

type DataBelow<Definition, Inherited> = Definition extends { load: (event: never) => infer Result }
  ? OrUndefined<DataIn<Awaited<Result>>>
  : Inherited

/** A branch that redirects, or that only picks another view, adds nothing to this view's data. */
type DataIn<Result> = Result extends
  { redirect: string | object } | { component: object; data?: undefined }
  ? never
  : 'data' extends keyof Result
    ? Result['data']
    : undefined

type OrUndefined<Data> = [Data] extends [never] ? undefined : Data

/** All that is known of one route. */
interface Facts<Name = string, P = unknown, Input = unknown, Data = unknown, Props = unknown> {
  name: Name
  params: P
  input: Input
  data: Data
  props: Props
}

type LooseFacts = Facts<string, Params, ParamsInput, unknown, RouteProps>

/** The facts of every route at any depth, as a union. */
type Flatten<Routes, Parent extends Facts> = string extends keyof Routes
  ? LooseFacts
  : {
      [Name in keyof Routes & string]: WithDescendants<
        Routes[Name],
        Facts<
          Name,
          ParamsBelow<Routes[Name], Parent['params']>,
          Merged<Parent['input'] & PathParamsInput<PathOf<Routes[Name]>>>,
          DataBelow<Routes[Name], Parent['data']>,
          Routes[Name] extends { props: infer Props } ? Props : RouteProps
        >
      >
    }[keyof Routes & string]

type WithDescendants<Definition, Own extends Facts> = Definition extends {
  children: infer Children
}
  ? Own | Flatten<Children, Own>
  : Own

type AllFacts<Routes> = Flatten<Routes, Facts<'', Nothing, Nothing, undefined>>

type ByName<Routes> = { [F in AllFacts<Routes> as (F & Facts)['name']]: F }

/** One fact of the route called `Name`. */
export type FactOf<Routes, Name, Fact extends keyof Facts> = Name extends keyof ByName<Routes>
  ? (ByName<Routes>[Name] & Facts)[Fact]
  : never

/** The names of all routes. */
export type RouteName<Routes> = keyof ByName<Routes> & string

/** `{}` would take any key. */
type Exact<Input> = keyof Input extends never ? Record<string, never> : Input

/** A `params` field, which is optional when the route needs none. */
export type ParamsField<Input> = Nothing extends Input
  ? { params?: Exact<Input> }
  : { params: Input }

/** What follows the name in `push`. */
export type PushArguments<Input> = Input extends unknown
  ? Nothing extends Input
    ? [params?: Exact<Input>, urlQuery?: UrlQueryInput, options?: NavigateOptions]
    : [params: Input, urlQuery?: UrlQueryInput, options?: NavigateOptions]
  : never

/** What follows the name in `nameToPath`. */
export type PathArguments<Input> = Input extends unknown
  ? Nothing extends Input
    ? [params?: Exact<Input>, urlQuery?: UrlQueryInput]
    : [params: Input, urlQuery?: UrlQueryInput]
  : never

type TargetsOf<F> = F extends Facts
  ? { name: F['name'] } & ParamsField<F['input']> & TargetExtras
  : never

/** Somewhere to go: a URL inside the app, or one of these routes with the params that it needs. */
export type RouteTarget<Routes> = string extends keyof Routes
  ? UncheckedTarget
  : string | TargetsOf<AllFacts<Routes>>

type RedirectsOf<F> = F extends Facts
  ? { name: F['name']; params?: Partial<F['input']> } & TargetExtras
  : never

/** The target of a `redirect` option, whose params may carry over instead. */
export type RedirectTarget<Routes> = string | RedirectsOf<AllFacts<Routes>>

type LocationsOf<F> = F extends Facts
  ? RouteLocation<F['name'], F['params'], F['data'] | undefined>
  : never

/** A location on any of these routes, or on none. Test its `name` to narrow the rest. */
export type LocationIn<Routes> = string extends keyof Routes
  ? RouteLocation
  : LocationsOf<AllFacts<Routes>> | RouteLocation<'', Nothing, undefined>

type MatchesOf<F> = F extends Facts ? RouteMatch<F['name'], F['params']> : never

export type MatchIn<Routes> = MatchesOf<AllFacts<Routes>>

/** A table with `Added` at its top or, given a `Parent`, among that route's children. */
export type Grafted<Routes, Added, Parent> = string extends keyof Routes
  ? Routes
  : [Parent] extends [never]
    ? Routes & Added
    : {
        [Name in keyof Routes]: Omit<Routes[Name], 'children'> & {
          children: Grafted<ChildrenOf<Routes[Name]>, Added, Name extends Parent ? never : Parent>
        }
      }
