/**
 * Reads names, params and data out of a `routes` literal. With `any` for the routes, each type
 * here gives its unchecked form, which is how a typed router passes for a plain `Router`.
 */
import type { Params, ParamsInput, PathParams, PathParamsInput } from '../../matching/pathTypes.js'
import type { UrlQueryInput } from '../../url/query.js'
import type { RouteProps } from './definitions.js'
import type { DataBelow } from './loadResults.js'
import type {
  LocationWith,
  UncheckedTarget,
  RouteLocation,
  RouteMatch,
  TargetExtras,
} from './locations.js'
import type { NavigateOptions } from './navigation.js'
import type { KeysBelow, OwnQuery, QueryAt, QueryInput } from './query.js'

export type Nothing = Record<never, never>

export type Merged<T> = { [K in keyof T]: T[K] } & {}

type PathOf<Definition> = Definition extends { path: infer Path } ? Path : string

export type ChildrenOf<Definition> = Definition extends { children: infer Children }
  ? Children
  : Nothing

/** A route's params, with those that it inherits. */
export type ParamsBelow<Definition, Inherited> = Merged<Inherited & PathParams<PathOf<Definition>>>

/** All that is known of one route. */
interface Facts {
  name: string
  params: unknown
  /** The params that its URL is built from. */
  input: unknown
  data: unknown
  props: unknown
  query: unknown
  /** The `urlQuery` that its URL is built from. */
  queryInput: unknown
  /** For its children: the value of the nearest schema, and the keys of all. */
  nearestQuery: unknown
  queryKeys: unknown
}

interface LooseFacts extends Facts {
  params: Params
  input: ParamsInput
  props: RouteProps
  queryInput: UrlQueryInput
}

interface RootFacts extends Facts {
  params: Nothing
  input: Nothing
  data: undefined
  nearestQuery: undefined
  queryKeys: Nothing
}

/** An interface, so that each fact is worked out only when it is asked for. */
interface FactsBelow<Name extends string, Definition, Parent extends Facts> {
  name: Name
  params: ParamsBelow<Definition, Parent['params']>
  input: Merged<Parent['input'] & PathParamsInput<PathOf<Definition>>>
  data: DataBelow<Definition, Parent['data']>
  props: Definition extends { props: infer Props } ? Props : RouteProps
  query: QueryAt<Definition, OwnQuery<Definition, Parent['nearestQuery']>>
  queryInput: QueryInput<Definition, KeysBelow<Definition, Parent['queryKeys']>>
  nearestQuery: OwnQuery<Definition, Parent['nearestQuery']>
  queryKeys: KeysBelow<Definition, Parent['queryKeys']>
}

/** The facts of every route at any depth, as a union. */
type Flatten<Routes, Parent extends Facts> = string extends keyof Routes
  ? LooseFacts
  : {
      [Name in keyof Routes & string]: WithDescendants<
        Routes[Name],
        FactsBelow<Name, Routes[Name], Parent>
      >
    }[keyof Routes & string]

type WithDescendants<Definition, Own extends Facts> = Definition extends {
  children: infer Children
}
  ? Own | Flatten<Children, Own>
  : Own

type AllFacts<Routes> = Flatten<Routes, RootFacts>

type ByName<Routes> = { [F in AllFacts<Routes> as (F & Facts)['name']]: F }

/** One fact of the route called `Name`. */
export type FactOf<Routes, Name, Fact extends keyof Facts> = Name extends keyof ByName<Routes>
  ? (ByName<Routes>[Name] & Facts)[Fact]
  : never

/** The names of all routes. */
// Spelling them out keeps this alias, and so the whole table, out of error messages.
export type RouteName<Routes> = keyof ByName<Routes> & string extends infer Names extends string
  ? `${Names}`
  : never

/** `{}` would take any key. */
type Exact<Input> = keyof Input extends never ? Record<string, never> : Input

/** A sticky param may be left out, or be `null` to do without it. `string` means that none is known. */
type Unstuck<Input, Sticky> = string extends Sticky | keyof Input
  ? Input
  : Merged<
      Omit<Input, Sticky & string> & {
        readonly [Name in Sticky & keyof Input]?:
          Input[Name] | undefined | (undefined extends Input[Name] ? null : never)
      }
    >

/** A `params` field, which is optional when the route needs none. */
type ParamsField<Input> = Nothing extends Input ? { params?: Exact<Input> } : { params: Input }

type ArgumentsFor<Input, Rest extends unknown[]> = Nothing extends Input
  ? [params?: Exact<Input>, ...Rest]
  : [params: Input, ...Rest]

type InputOf<Routes, Name, Sticky> = Unstuck<FactOf<Routes, Name, 'input'>, Sticky>

// For a union of names, as in a menu, what suits any one of them will do in the next three.

/** What follows the name in `push`. */
export type PushArguments<Routes, Name, Sticky> = Name extends unknown
  ? ArgumentsFor<
      InputOf<Routes, Name, Sticky>,
      [urlQuery?: FactOf<Routes, Name, 'queryInput'>, options?: NavigateOptions]
    >
  : never

/** What follows the name in `nameToPath`. */
export type PathArguments<Routes, Name, Sticky> = Name extends unknown
  ? ArgumentsFor<InputOf<Routes, Name, Sticky>, [urlQuery?: FactOf<Routes, Name, 'queryInput'>]>
  : never

/** The `params` and `urlQuery` of a link. */
export type TargetFields<Routes, Name, Sticky> = Name extends unknown
  ? ParamsField<InputOf<Routes, Name, Sticky>> & { urlQuery?: FactOf<Routes, Name, 'queryInput'> }
  : never

type TargetsOf<F, Sticky> = F extends Facts
  ? { name: F['name'] } & ParamsField<Unstuck<F['input'], Sticky>> & TargetExtras<F['queryInput']>
  : never

/** Somewhere to go: a URL inside the app, or one of these routes with the params that it needs. */
export type RouteTarget<Routes, Sticky = string> = string extends keyof Routes
  ? UncheckedTarget
  : string | TargetsOf<AllFacts<Routes>, Sticky>

type RedirectsOf<F> = F extends Facts
  ? { name: F['name']; params?: Partial<F['input']> } & TargetExtras<F['queryInput']>
  : never

/** The target of a `redirect` option, whose params may carry over instead. */
export type RedirectTarget<Routes> = string | RedirectsOf<AllFacts<Routes>>

type LocationsOf<F> = F extends Facts
  ? LocationWith<F['name'], F['params'], F['data'] | undefined, F['query']>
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
