import type { SchemaIssue, StandardSchema } from '../../reactive/index.js'
import { warnOnce } from '../../reactive/warnOnce.js'
import { assertOption } from '../shared/checks.js'
import { fieldsOf, isDeeperThan, type Fields } from '../shared/plainData.js'
import { isSpelledAlike, kindOf, coercionsOf } from './coercions.js'

/** What a query string means to one store. */
export interface Reading {
  value: Fields
  issues: readonly SchemaIssue[]
  /** The keys that were left out. */
  rejected: readonly string[]
}

/** Issues by the key that is at fault. */
type Blame = Map<string, readonly SchemaIssue[]>

/** How many keys are tried one by one. A URL may hold thousands, and each try reads them all. */
const MAX_TRIES = 100

/** JSON in a URL can nest thousands deep, and copying or comparing that would overflow the stack. */
const MAX_DEPTH = 100

const NOT_SYNCHRONOUS =
  "A query's schema must be synchronous. Move its async checks to a route's load."
const ASYNC_ISSUE = { message: NOT_SYNCHRONOUS }

function keyOf({ path }: SchemaIssue): string | undefined {
  const step = path?.[0]
  return step === undefined ? undefined : String(typeof step === 'object' ? step.key : step)
}

const blameAll = (keys: string[], issues: readonly SchemaIssue[]): Blame =>
  new Map(keys.map((key) => [key, issues]))

/** Gets a value out of a schema for any fields at all, by leaving out those that fail. */
export class SchemaReader {
  readonly #schema: StandardSchema
  readonly #splitsAtCommas: boolean
  /** The kind of input that a key is known to take, since the schema accepts its default. */
  readonly #kinds = new Map<string, string>()

  constructor(schema: StandardSchema, splitsAtCommas: boolean) {
    assertOption(
      typeof schema?.['~standard']?.validate === 'function',
      "A query's schema must be a Standard Schema, such as one from Valibot, Zod or ArkType.",
    )
    this.#schema = schema
    this.#splitsAtCommas = splitsAtCommas

    const { value: defaults, issues } = this.#validate(fieldsOf())
    assertOption(issues?.[0] !== ASYNC_ISSUE, NOT_SYNCHRONOUS)
    const problems = issues?.map((issue) => `${keyOf(issue) ?? 'query'}: ${issue.message}`)
    assertOption(
      defaults,
      `A query's schema must accept an empty query (${problems?.join('; ')}). Make each key optional, or give it a default.`,
    )
    for (const [key, value] of Object.entries(defaults)) {
      if (this.#validate(fieldsOf({ [key]: value })).value) this.#kinds.set(key, kindOf(value))
    }
  }

  read(fields: Fields): Reading {
    const input = fieldsOf()
    const untried = new Map<string, unknown[]>()
    for (const key in fields) {
      const [first, ...others] = this.#coercionsOf(key, fields[key])
      input[key] = first
      untried.set(key, others)
    }

    const firstIssues: Blame = new Map()
    let result = this.#validate(input)
    for (let round = 0; result.issues && Object.keys(input).length; round++) {
      const blamed =
        round < MAX_TRIES
          ? this.#blame(input, result.issues)
          : blameAll(Object.keys(input), result.issues)
      for (const [key, issues] of blamed) {
        // The first coercion is the likeliest, so what is said of it makes the best message.
        if (!firstIssues.has(key)) firstIssues.set(key, issues)
        const coercions = untried.get(key)!
        if (coercions.length) input[key] = coercions.shift()
        else delete input[key]
      }
      result = this.#validate(input)
    }

    const rejected = [...firstIssues.keys()].filter((key) => !(key in input))
    const issues = [...new Set(rejected.map((key) => firstIssues.get(key)!))].flat()
    return { value: this.#refine(input, result.value ?? fieldsOf(), untried), issues, rejected }
  }

  #coercionsOf(key: string, field: unknown): unknown[] {
    const rank = (coercion: unknown) => (kindOf(coercion) === this.#kinds.get(key) ? 0 : 1)
    return coercionsOf(field, this.#splitsAtCommas).sort((a, b) => rank(a) - rank(b))
  }

  #blame(input: Fields, issues: readonly SchemaIssue[]): Blame {
    const blamed = new Map<string, SchemaIssue[]>()
    for (const issue of issues) {
      const key = keyOf(issue)
      if (key === undefined || !(key in input)) continue
      if (!blamed.has(key)) blamed.set(key, [])
      blamed.get(key)!.push(issue)
    }
    if (blamed.size) return blamed

    // A rule across keys names none. One key takes the blame if all is well without it.
    const keys = Object.keys(input)
    const culprit = keys.slice(0, MAX_TRIES).find((key) => {
      const others = fieldsOf(input)
      delete others[key]
      return this.#validate(others).value
    })
    return blameAll(culprit === undefined ? keys : [culprit], issues)
  }

  /**
   * A schema that coerces, or has a fallback, accepts a wrong coercion and makes something else of
   * it. So a coercion that it hands back as it was is preferred.
   */
  #refine(input: Fields, value: Fields, untried: Map<string, unknown[]>): Fields {
    for (const key of Object.keys(value).slice(0, MAX_TRIES)) {
      const given = input[key]
      if (!(key in input) || isSpelledAlike(value[key], given)) continue
      for (const coercion of untried.get(key)!) {
        const other = this.#validate(fieldsOf(input, { [key]: coercion })).value
        if (!other || !isSpelledAlike(other[key], given)) continue
        input[key] = coercion
        value = other
        break
      }
    }
    return value
  }

  /** Whatever the schema does with the text that anyone can type, this gives a value or issues. */
  #validate(input: Fields): { value?: Fields; issues?: readonly SchemaIssue[] } {
    try {
      const result = this.#schema['~standard'].validate(input)
      if ('then' in result) {
        result.then(undefined, () => {})
        // Some libraries turn asynchronous only when a value reaches such a check.
        if (Object.keys(input).length) warnOnce(this, NOT_SYNCHRONOUS)
        return { issues: [ASYNC_ISSUE] }
      }
      if (result.issues) return { issues: result.issues }
      const { value } = result
      if (Object(value) !== value) return { issues: [{ message: 'The schema gave no object' }] }
      if (isDeeperThan(MAX_DEPTH, value)) return { issues: [{ message: 'Nested too deeply' }] }
      return { value: value as Fields }
    } catch (error) {
      return { issues: [issueFor(error)] }
    }
  }
}

export function issueFor(thrown: unknown): SchemaIssue {
  return { message: String((thrown as Error | undefined)?.message ?? thrown) }
}
