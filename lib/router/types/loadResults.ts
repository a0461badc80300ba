/** What a route's `load` gives, and the checks of that which need the table as it was written. */
import type { Component } from 'svelte'
import type { LoadResult } from './definitions.js'
import type { Register } from './register.js'

type ResultOf<Definition> = Definition extends { load: (event: never) => infer Result }
  ? Awaited<Result>
  : never

/**
 * The results that the router would refuse. `LoadResult` cannot: all its members are optional, and
 * TypeScript looks for no excess ones in what a function returns.
 */
type Bare<Result> = 0 extends 1 & Result
  ? never
  : Result extends string
    ? Result
    : Result extends object
      ? keyof Result extends keyof LoadResult
        ? never
        : Result
      : never

/** A branch that redirects, or that only picks another view, adds nothing to this view's data. */
type DataIn<Result> = Result extends
  { redirect: string | object } | { component: object; data?: undefined }
  ? never
  : 'data' extends keyof Result
    ? Result['data']
    : undefined

type OrUndefined<Data> = [Data] extends [never] ? undefined : Data

/** A route's data: that of its own `load`, or else the `Inherited`. */
export type DataBelow<Definition, Inherited> = Definition extends {
  load: (event: never) => unknown
}
  ? OrUndefined<DataIn<ResultOf<Definition>>>
  : Inherited

type Imported<Importer> = Importer extends () => infer Result
  ? Awaited<Result> extends { default: infer View }
    ? View
    : Awaited<Result>
  : unknown

type ViewOf<Definition> = Definition extends { component: infer View }
  ? View
  : Definition extends { lazyComponent: infer Lazy }
    ? Imported<Lazy extends { component: infer Importer } ? Importer : Lazy>
    : unknown

/** With `Register`, a view's `data` may be typed from the router, and reading it would be circular. */
type WantedBy<View> = 'router' extends keyof Register
  ? unknown
  : // eslint-disable-next-line @typescript-eslint/no-explicit-any -- any exports and bindings
    View extends Component<infer Props, any, any>
    ? 'data' extends keyof Props
      ? Props['data']
      : unknown
    : unknown

/** TypeScript widens the literals that a `load` returns, so the view must not insist on them. */
type Widened<T> = T extends string | number | boolean
  ? ReturnType<T['valueOf']>
  : T extends readonly (infer Item)[]
    ? readonly Widened<Item>[]
    : T extends (...args: never) => unknown
      ? T
      : T extends object
        ? { [Key in keyof T]: Widened<T[Key]> }
        : T

/** The results that are shown by the route's own view, and whose data is known. */
type ForOwnView<Result> = Result extends { component: object }
  ? never
  : unknown extends DataIn<Result>
    ? never
    : DataIn<Result>

type CheckedLoad<Definition, Result = ResultOf<Definition>> = [Bare<Result>] extends [never]
  ? [ForOwnView<Result>] extends
      [WantedBy<ViewOf<Definition>>] | [Widened<WantedBy<ViewOf<Definition>>>]
    ? unknown
    : { load: "The data of this load does not fit the data prop of the route's view" }
  : { load: 'A load must wrap its result: return { data }' }

/** What a route table must also be. A wrong `load` has to be a sentence, which the error shows. */
export type CheckedLoads<Routes> = string extends keyof Routes
  ? unknown
  : {
      [Name in keyof Routes]: CheckedLoad<Routes[Name]> &
        (Routes[Name] extends { children: infer Children }
          ? { children: CheckedLoads<Children> }
          : unknown)
    }
