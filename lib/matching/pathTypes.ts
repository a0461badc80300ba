/** Decoded params by name: text, or a list of segments for a wildcard. It has no prototype. */
export type Params = Record<string, string | string[]>

type ValueInput = string | number

/** Params to build a URL from. `undefined` and `null` mean absent. */
export type ParamsInput = Readonly<
  Record<string, ValueInput | readonly ValueInput[] | null | undefined>
>

/** A route's `path`. Of an array, any pattern matches and the first builds URLs. */
export type PathPattern = string | RegExp | readonly (string | RegExp)[]

/** The params that a match of the pattern `P` gives. */
export type PathParams<P> = P extends readonly (infer Each)[]
  ? IsLoose<Each> extends true
    ? Params
    : Matched<AcrossPatterns<Each>>
  : IsLoose<P> extends true
    ? Params
    : P extends string
      ? Matched<Scan<P>>
      : never

/** The params that building a URL from the pattern `P` takes. */
export type PathParamsInput<P> = P extends readonly [infer First, ...unknown[]]
  ? PathParamsInput<First>
  : IsLoose<P> extends true
    ? ParamsInput
    : P extends string
      ? Given<Scan<P>>
      : never

/** One param of a pattern. `'empty'` is a wildcard that gives `[]` when there is no segment. */
interface Found<Name = string, IsList = boolean, Presence = 'required' | 'optional' | 'empty'> {
  name: Name
  isList: IsList
  presence: Presence
}

/** True where the text of the pattern is not known. */
type IsLoose<P> = string extends P ? true : [P] extends [string] ? false : true

type Flatten<T> = { [K in keyof T]: T[K] } & {}

type NamesWith<F, Presence> =
  F extends Found<infer Name extends string, boolean, Presence> ? Name : never

type ValueOf<F, Name, One, List> =
  F extends Found<Name, infer IsList> ? (IsList extends true ? List : One) : never

type Shape<F, Optional extends string, One, List, Absent> = Flatten<
  { [N in Exclude<NamesWith<F, string>, Optional>]: ValueOf<F, N, One, List> } & {
    [N in Optional]?: ValueOf<F, N, One, List> | Absent
  }
>

type Matched<F> = Shape<F, NamesWith<F, 'optional'>, string, string[], never>

type Given<F> = Shape<
  F,
  NamesWith<F, 'optional' | 'empty'>,
  ValueInput,
  readonly ValueInput[],
  undefined
>

/** The params of several patterns. One that some pattern lacks is optional. */
type AcrossPatterns<Each, All = Each extends string ? Scan<Each> : never> =
  All | (Each extends string ? AbsentFrom<All, NamesWith<Scan<Each>, string>> : never)

type AbsentFrom<F, Names> =
  F extends Found<infer Name, infer IsList>
    ? Name extends Names
      ? never
      : Found<Name, IsList, 'optional'>
    : never

/** All the params of a pattern. Most patterns are plain, and are read a segment at a time. */
type Scan<P extends string> = P extends `${string}${'{' | '(' | '\\' | '"' | '*'}${string}`
  ? ScanCharacters<P>
  : ScanColons<P>

type ScanColons<P extends string, Result = never> = P extends `${string}:${infer After}`
  ? ReadName<After> extends [infer Name, infer Rest extends string]
    ? ScanColons<Rest, Result | WithModifier<Name, false, Rest, []>>
    : never
  : Result

/** `Groups` has an item for each `{` that is open. */
type ScanCharacters<
  P extends string,
  Groups extends 0[] = [],
  Result = never,
> = P extends `${infer Head}${infer Tail}`
  ? Head extends ':' | '*'
    ? ReadName<Tail> extends [infer Name, infer AfterName extends string]
      ? SkipConstraint<AfterName> extends infer Rest extends string
        ? ScanCharacters<
            Rest extends `*${infer AfterStar}` ? AfterStar : Rest,
            Groups,
            | Result
            | (Name extends ''
                ? WithModifier<'rest', true, '*', Groups>
                : WithModifier<Name, Head extends '*' ? true : false, Rest, Groups>)
          >
        : never
      : never
    : ScanCharacters<
        Head extends '\\' ? DropFirst<Tail> : Tail,
        Nest<Groups, Head, '{', '}'>,
        Result
      >
  : Result

type WithModifier<Name, IsList, Rest, Groups> = Rest extends `*${string}`
  ? Found<Name, true, Groups extends [] ? 'empty' : 'optional'>
  : Found<
      Name,
      Rest extends `+${string}` ? true : IsList,
      Rest extends `?${string}` ? 'optional' : Groups extends [] ? 'required' : 'optional'
    >

/** Splits text into the name that it starts with, and the rest. */
type ReadName<Text extends string> = Text extends `"${infer Name}"${infer Rest}`
  ? [Name, Rest]
  : ReadIdentifier<Text>

type ReadIdentifier<
  Text extends string,
  Name extends string = '',
> = Text extends `${infer Head}${infer Tail}`
  ? Head extends Punctuation
    ? [Name, Text]
    : ReadIdentifier<Tail, `${Name}${Head}`>
  : [Name, '']

type Punctuation = Characters<' !"#%&\'()*+,-./:;<=>?@[\\]^`{|}~'>

type Characters<Text, Result = never> = Text extends `${infer Head}${infer Tail}`
  ? Characters<Tail, Result | Head>
  : Result

type SkipConstraint<Text extends string> = Text extends `(${infer Inside}`
  ? SkipParentheses<Inside, [0]>
  : Text

type SkipParentheses<Text extends string, Open extends 0[]> = Open extends []
  ? Text
  : Text extends `${infer Head}${infer Tail}`
    ? SkipParentheses<
        Head extends '\\' ? DropFirst<Tail> : Head extends '[' ? SkipClass<Tail> : Tail,
        Nest<Open, Head, '(', ')'>
      >
    : ''

type SkipClass<Text extends string> = Text extends `${infer Head}${infer Tail}`
  ? Head extends ']'
    ? Tail
    : SkipClass<Head extends '\\' ? DropFirst<Tail> : Tail>
  : ''

type DropFirst<Text extends string> = Text extends `${string}${infer Tail}` ? Tail : ''

/** The depth of brackets after one more character. */
type Nest<Depth extends 0[], Character, Opener, Closer> = Character extends Opener
  ? [...Depth, 0]
  : Character extends Closer
    ? Depth extends [0, ...infer Outer extends 0[]]
      ? Outer
      : []
    : Depth
