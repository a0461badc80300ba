import type { StandardSchema } from '../../reactive/index.js'
import { applyEdits, type Edits } from '../../url/editQuery.js'
import { parseQuery, stringifyQuery, type UrlQueryInput } from '../../url/index.js'
import { assertOption, isRecord } from '../shared/checks.js'
import { fieldsOf, isEqual, type Fields } from '../shared/plainData.js'
import { issueFor, SchemaReader, type Reading } from './SchemaReader.js'
import type { SpellingOptions } from './types.js'

export interface CodecOptions extends SpellingOptions<Fields, object> {
  schema?: StandardSchema | undefined
}

/** Translates between a query string and the values that it stands for. */
export class QueryCodec {
  readonly #options: CodecOptions
  readonly #schema: SchemaReader | undefined

  constructor(options: CodecOptions) {
    const { schema, arrayFormat = 'repeat', param, parse, stringify } = options
    assertOption(
      ['repeat', 'comma', 'auto'].includes(arrayFormat),
      `There is no arrayFormat "${arrayFormat}". Use "repeat", "comma" or "auto".`,
    )
    assertOption(
      !(parse || stringify) || (param && parse && stringify),
      'A QueryStore with a syntax of its own needs all three of param, parse and stringify.',
    )
    this.#options = options
    this.#schema = schema && new SchemaReader(schema, arrayFormat !== 'repeat')
  }

  /** No query string makes this throw. */
  read(search: string): Reading {
    const { fields, issues } = this.#parse(search)
    const reading = this.#schema?.read(fields) ?? { value: fields, issues: [], rejected: [] }
    return { ...reading, issues: [...issues, ...reading.issues] }
  }

  /** The edits that give `search` these changes. A value that goes without saying is left out. */
  write(search: string, changes: Fields): Edits {
    let edits = this.#spell(search, changes)
    if (!this.#schema) return edits

    const valueAfter = (edits: Edits) => this.read(applyEdits(search, edits)).value
    const wanted = valueAfter(edits)
    for (const [key, value] of Object.entries(changes)) {
      if (value === undefined || !isEqual(value, wanted[key])) continue
      const fewer = fieldsOf(changes, { [key]: undefined })
      const shorter = this.#spell(search, fewer)
      if (isEqual(valueAfter(shorter), wanted)) [changes, edits] = [fewer, shorter]
    }
    return edits
  }

  #parse(search: string): { fields: Fields; issues: Reading['issues'] } {
    const { param, arrayFormat } = this.#options
    const standard = (text: string) =>
      parseQuery(text.replace(/^\??/, '?'), { arrayFormat, flags: false })
    if (!param) return { fields: standard(search), issues: [] }

    const { parse = standard } = this.#options
    const [text = ''] = [parseQuery(search, { flags: false })[param]].flat()
    try {
      const parsed = parse(text) ?? {}
      assertOption(isRecord(parsed), `"${param}" does not hold values by key.`)
      return { fields: withoutUndefined(fieldsOf(parsed)), issues: [] }
    } catch (error) {
      if (!text) return { fields: fieldsOf(), issues: [] }
      return { fields: this.#parse('').fields, issues: [{ ...issueFor(error), path: [param] }] }
    }
  }

  #spell(search: string, changes: Fields): Edits {
    const { param, stringify = (values: Fields) => this.#stringify(values) } = this.#options
    if (!param) {
      const keys = Object.keys(changes)
      return new Map(keys.map((key) => [key, this.#stringify({ [key]: changes[key] })]))
    }
    // `stringify` is promised the store's own kind of values, rather than what `parse` gave.
    const { fields } = this.#parse(search)
    const value = fieldsOf(this.read(search).value)
    for (const key in fields) fields[key] = value[key]
    const values = withoutUndefined(fieldsOf(fields, changes))
    const text = Object.keys(values).length ? stringify({ ...values }) : ''
    return new Map([[param, stringifyQuery({ [param]: text || undefined })]])
  }

  #stringify(values: Fields): string {
    const query = fieldsOf()
    for (const [key, value] of Object.entries(values)) {
      const items = [value].flat().map((item) => (item instanceof Date ? item.toJSON() : item))
      // Only a schema can read `tag=` back as an empty list.
      query[key] = items.length || !this.#schema ? items : null
    }
    return stringifyQuery(query as UrlQueryInput, this.#options)
  }
}

function withoutUndefined(fields: Fields): Fields {
  for (const key in fields) if (fields[key] === undefined) delete fields[key]
  return fields
}
