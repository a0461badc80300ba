import {
  parseQuery,
  RouteMatcher,
  stringifyQuery,
  type Params,
  type ParamsInput,
  type PathParams,
  type PathParamsInput,
  type UrlQuery,
} from 'svelte-switchyard'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
type Expect<T extends true> = T
type Gives<P, Expected> = Same<PathParams<P>, Expected>
type Takes<P, Expected> = Same<PathParamsInput<P>, Expected>
type Value = string | number

export type WhatAMatchGives = [
  Expect<Same<keyof PathParams<'/about'>, never>>,
  Expect<Gives<'/users/:id', { id: string }>>,
  Expect<Gives<':user_id/posts/:post2/', { user_id: string; post2: string }>>,
  Expect<Gives<'/:file.:ext', { file: string; ext: string }>>,
  Expect<Gives<'/:café-:"user-id"', { café: string; 'user-id': string }>>,
  Expect<Gives<'/post{/:id}', { id?: string }>>,
  Expect<Gives<'/post/:id?', { id?: string }>>,
  Expect<Gives<'/log{/:year{/:month}}/:page', { year?: string; month?: string; page: string }>>,
  Expect<Gives<'/files/*path', { path: string[] }>>,
  Expect<Gives<'/files/:path+', { path: string[] }>>,
  Expect<Gives<'/files/:path*', { path: string[] }>>,
  Expect<Gives<'/files{/*path}', { path?: string[] }>>,
  Expect<Gives<'/files/*', { rest: string[] }>>,
  Expect<Gives<'*', { rest: string[] }>>,
  Expect<Gives<'/*/:action', { rest: string[]; action: string }>>,
  Expect<Gives<'/users/:id(\\d+)', { id: string }>>,
  Expect<Gives<'/:year(\\d{4})?/:slug', { year?: string; slug: string }>>,
  Expect<Gives<'/:time((?:\\d*:)+[)}]\\))/:zone', { time: string; zone: string }>>,
  Expect<Gives<'/:all(.*)*', { all: string[] }>>,
  Expect<Gives<'/a\\:b\\*/:c', { c: string }>>,
  Expect<Gives<readonly ['/a/:id', '/b/:id/:tab'], { id: string; tab?: string }>>,
  Expect<Gives<readonly ['/a/:id', '/b/*id'], { id: string | string[] }>>,
  Expect<Gives<readonly ['/', '/page/:n'], { n?: string }>>,
  Expect<Gives<readonly ['/a/:id', RegExp], Params>>,
  Expect<Gives<RegExp, Params>>,
  Expect<Gives<string, Params>>,
  Expect<Gives<string[], Params>>,
]

export type WhatBuildingTakes = [
  Expect<Takes<'/users/:id', { id: Value }>>,
  Expect<Takes<'/post/:id?', { id?: Value }>>,
  Expect<Takes<'/files/*path', { path: readonly Value[] }>>,
  Expect<Takes<'/files/:path*', { path?: readonly Value[] }>>,
  Expect<Takes<'*', { rest?: readonly Value[] }>>,
  Expect<Takes<readonly ['/a/:id', '/b/:other', RegExp], { id: Value }>>,
  Expect<Takes<RegExp, ParamsInput>>,
  Expect<Takes<string, ParamsInput>>,
]

// @ts-expect-error a required param is missing
export const missing: PathParamsInput<'/users/:id'> = {}
// @ts-expect-error a wildcard takes a list
export const notAList: PathParamsInput<'/files/*path'> = { path: 'a/b' }
// @ts-expect-error an optional param may be absent
export const absent: string = ({} as PathParams<'/post/:id?'>).id

export const textOnly: UrlQuery = parseQuery('a', { flags: false })
// @ts-expect-error a flag is `true`, not text
export const withFlags: UrlQuery = parseQuery('a')

stringifyQuery(parseQuery('a'))
stringifyQuery({ page: 1, open: true, none: null, gone: undefined, tags: ['a', 2] as const })
// @ts-expect-error an object has no spelling in a query string
stringifyQuery({ range: { min: 1 } })

export const value: number | undefined = new RouteMatcher({ '/a': 1 }).match('/a')?.value
