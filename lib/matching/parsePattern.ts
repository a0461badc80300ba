import { parse, type Token } from 'path-to-regexp'
import { encodeText, splitPath } from './escapes.js'

export interface Param {
  name: string
  /** The group that captures it in a regular expression. */
  group?: string
  /** Stands for it in a template: `<0>` for a pattern's first param. Encoded text has no `<`. */
  marker?: string
  /** Takes whole segments, as a list. */
  isWildcard?: boolean
  /** A wildcard that also matches no segment at all. */
  mayBeEmpty?: boolean
  /** The constraint as written, in its parentheses. */
  expression?: string
  /** The constraint, made to test a whole value. */
  constraint?: RegExp
}

/** An escaped character, or else a param: a dot before it, its sign, and its name, quoted or not. */
const PARAM = /\\.|(\.?)([:*])(?:"([^"]+)"|([$_\p{IDS}][$\p{IDC}]*))?/u

/**
 * Parses a pattern in any spelling, adding its params to `params`. It gives a template, such as
 * `/post/<0>`, for each way to take or leave the optional parts: from all of them down to none.
 * A fault is thrown as a plain error, for the caller to add the route's name to.
 */
export function parsePattern(source: string, params: Param[]): string[] {
  const translated = translate(source, params)
  if (/(?:^|\/)\[/.test(translated)) {
    throw new Error('brackets make no param. Write ":id" for "[id]", and "*rest" for "[...rest]"')
  }
  const { tokens } = parse(translated, { encodePath: encodeText })
  // With two, finding where each one ends would take quadratic time.
  if (params.filter((param) => param.isWildcard).length > 1) {
    throw new Error('it has two wildcards. Keep one, or use a RegExp')
  }
  return expand(tokens, params).map((text) => {
    const template = '/' + splitPath(text).join('/')
    if (/></.test(template)) throw new Error('two params touch. Put text between them')
    if (/\/\.\.?(\/|$)/.test(template)) throw new Error('it has a "." or ".." segment. Remove it')
    return template
  })
}

/** The params that a template, or a segment of one, holds. */
export const paramsIn = (template: string, params: readonly Param[]): Param[] =>
  params.filter((param) => template.includes(param.marker!))

/** Unicode mode refuses harmless escapes such as `\-`, so it is used only where it is needed. */
export const toRegExp = (source: string, flags = ''): RegExp =>
  new RegExp(source, /\\[pu]\{/i.test(source) ? flags + 'u' : flags)

/** Rewrites `:a?`, `:a+`, `:a*`, `:a(...)` and `*` for path-to-regexp, noting each in `params`. */
function translate(source: string, params: Param[]): string {
  const found = PARAM.exec(source)
  if (!found) return source

  const [text, dot, sign, quotedName, plainName] = found
  const name = quotedName ?? plainName ?? (sign === '*' && 'rest')
  let after = source.slice(found.index + text.length)
  let translated = text
  if (name) {
    if (params.some((param) => param.name === name)) {
      throw new Error(`the param "${name}" is used twice. Rename one`)
    }
    const expression = leadingGroup(after)
    after = after.slice(expression.length)
    const modifier = /^[?+*]?/.exec(after)![0]
    after = after.slice(modifier.length)
    params.push({
      name,
      group: '$' + params.length,
      marker: `<${params.length}>`,
      isWildcard: /[+*]/.test(sign + modifier),
      mayBeEmpty: modifier === '*' || text === dot + '*',
      expression,
      constraint: expression ? toRegExp(`^${expression}$`) : undefined,
    })
    translated = modifier === '?' ? `{${dot}:"${name}"}` : `${dot}:"${name}"`
  }
  return source.slice(0, found.index) + translated + translate(after, params)
}

/** The parenthesized expression that `text` starts with: its shortest start that compiles. */
function leadingGroup(text: string): string {
  for (let end = 2; text[0] === '('; end++) {
    try {
      toRegExp(text.slice(0, end))
      return text.slice(0, end)
    } catch (error) {
      if (end >= text.length) throw error
    }
  }
  return ''
}

function expand(tokens: readonly Token[], params: Param[]): string[] {
  let texts = ['']
  for (const token of tokens) {
    const choices =
      token.type === 'group'
        ? [...expand(token.tokens, params), '']
        : [token.type === 'text' ? token.value : params.find((p) => p.name === token.name)!.marker]
    texts = texts.flatMap((text) => choices.map((choice) => text + choice))
    // Each optional part doubles the count. path-to-regexp stops at the same number.
    if (texts.length > 256) throw new Error('it has too many optional parts. Split it')
  }
  return texts
}
