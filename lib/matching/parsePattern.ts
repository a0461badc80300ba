import { parse, type Token } from 'path-to-regexp'
import { encodeText } from './escapes.js'

export interface Param {
  name: string
  /** Takes whole segments, as a list. */
  isWildcard: boolean
  /** A wildcard that also matches no segment at all. */
  mayBeEmpty: boolean
  /** The expression as written, in its parentheses, or `''`. */
  expression: string
  /** The expression, made to test a whole value. */
  constraint?: RegExp
}

/** What lies between two slashes: params, and the encoded text before, between and after them. */
export interface Segment {
  params: Param[]
  /** One more than there are params. */
  texts: string[]
}

/** A pattern with each optional part either taken or left out. */
export interface Variant {
  segments: Segment[]
  /** How many optional parts were left out. */
  omitted: number
}

export interface ParsedPattern {
  tokens: readonly Token[]
  params: Map<string, Param>
  variants: Variant[]
}

/** Each optional part doubles the variants. path-to-regexp stops at the same number. */
const MAX_VARIANTS = 256

/** An escaped character, or else a param: a dot before it, its sign and its name, quoted or not. */
const PARAM = /\\.|(\.?)([:*])(?:"([^"]+)"|([$_\p{IDS}][$\p{IDC}]*))?/u

/** Parses a pattern in any spelling. Throws a plain error that says what is wrong with it. */
export function parsePattern(source: string): ParsedPattern {
  const params = new Map<string, Param>()
  const { tokens } = parse('/' + translate(source, params), { encodePath: encodeText })
  const variants = expand(tokens, params).map(({ parts, omitted }) => ({
    segments: toSegments(parts),
    omitted,
  }))
  return { tokens, params, variants }
}

/** Rewrites `:a?`, `:a+`, `:a*`, `:a(...)` and `*` for path-to-regexp, noting each in `params`. */
function translate(source: string, params: Map<string, Param>): string {
  const found = PARAM.exec(source)
  if (!found) return source

  const [text, dot, sign, quotedName, plainName] = found
  const name = quotedName ?? plainName ?? (sign === '*' && 'rest')
  const before = source.slice(0, found.index)
  let after = source.slice(found.index + text.length)
  if (!name) return before + text + translate(after, params)
  if (params.has(name)) throw new Error(`the param "${name}" is used twice. Rename one`)

  const expression = leadingGroup(after)
  after = after.slice(expression.length)
  const modifier = /^[?+*]?/.exec(after)![0]
  const isWildcard = sign === '*' || modifier === '+' || modifier === '*'
  const mayBeEmpty = modifier === '*' || text === dot + '*'
  const constraint = expression ? toRegExp(`^${expression}$`) : undefined
  params.set(name, { name, isWildcard, mayBeEmpty, expression, constraint })

  let param = `${dot}${isWildcard ? '*' : ':'}"${name}"`
  if (mayBeEmpty || modifier === '?') param = `{${param}}`
  return before + param + translate(after.slice(modifier.length), params)
}

/** Unicode mode refuses harmless escapes such as `\-`, so it is used only where it is needed. */
export const toRegExp = (source: string, flags = ''): RegExp =>
  new RegExp(source, /\\[pu]\{/i.test(source) ? flags + 'u' : flags)

/** The parenthesized expression that `text` starts with: its shortest start that compiles. */
function leadingGroup(text: string): string {
  if (text[0] !== '(') return ''
  for (let end = 2; ; end++) {
    try {
      toRegExp(text.slice(0, end))
      return text.slice(0, end)
    } catch (error) {
      if (end >= text.length) throw error
    }
  }
}

interface Expansion {
  parts: (string | Param)[]
  omitted: number
}

/** Every way to take or leave the optional groups, the fullest first. */
function expand(tokens: readonly Token[], params: Map<string, Param>): Expansion[] {
  let expansions: Expansion[] = [{ parts: [], omitted: 0 }]
  for (const token of tokens) {
    let choices: Expansion[]
    if (token.type === 'group') {
      choices = expand(token.tokens, params)
      // Such a wildcard matches nothing by itself, and must keep a wildcard's rank when it does.
      const [first, second] = choices[0]!.parts
      if (second || !(first as Param | undefined)?.mayBeEmpty)
        choices.push({ parts: [], omitted: 1 })
    } else {
      choices = [
        { parts: [token.type === 'text' ? token.value : params.get(token.name)!], omitted: 0 },
      ]
    }
    expansions = expansions.flatMap(({ parts, omitted }) =>
      choices.map((next) => ({
        parts: [...parts, ...next.parts],
        omitted: omitted + next.omitted,
      })),
    )
    if (expansions.length > MAX_VARIANTS)
      throw new Error('it has too many optional parts. Split it')
  }
  return expansions
}

function toSegments(parts: Expansion['parts']): Segment[] {
  const segments: Segment[] = []
  let wildcards = 0
  for (const part of parts) {
    const { params, texts } = segments.at(-1) ?? { params: [], texts: [''] }
    if (typeof part === 'string') {
      const [first, ...others] = part.split('/')
      texts[params.length] += first!
      for (const text of others) segments.push({ params: [], texts: [text] })
    } else if (params.length && !texts.at(-1)) {
      throw new Error(`"${part.name}" touches another param. Put text between them`)
    } else if (part.isWildcard && wildcards++) {
      throw new Error('it has two wildcards. Keep one, or use a RegExp')
    } else {
      params.push(part)
      texts.push('')
    }
  }
  return segments.filter(({ params, texts }) => {
    if (/^\.\.?$/.test(texts.join()))
      throw new Error('browsers drop "." and "..". Write the path out')
    return params.length || texts[0]
  })
}
