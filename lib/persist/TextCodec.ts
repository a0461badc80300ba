import { parse, stringify } from 'devalue'
import type { StandardSchema } from '../reactive/standardSchema.js'
import { warnOnce } from '../reactive/warnOnce.js'
import { checkSync, describeIssues } from '../stores/checks.js'
import { isSameData } from '../stores/data/isSameData.js'
import { damaged, migrationFailed, newer, unstorable } from './errors.js'
import { Migrator } from './Migrator.js'
import type { PersistedStoreOptions } from './types.js'

const FORMAT = 1

/** `switchyard:FORMAT:VERSION:`. No JSON starts like this, so the two are never confused. */
const HEADER = /^switchyard:(\d+):(?:(\d+):)?/

/** Turns a value into stored text and back, as docs/stored-formats.md describes. */
export class TextCodec<T> {
  readonly #subject: string
  readonly #migrator: Migrator
  readonly #schema: StandardSchema<unknown, T> | undefined

  constructor(subject: string, options: PersistedStoreOptions<T>) {
    this.#subject = subject
    this.#migrator = new Migrator(options)
    this.#schema = options.schema
  }

  /** Refuses what fails the schema, since the next visit could not read it. */
  encode(value: T): string {
    try {
      this.#warnOfDrift(value, this.#validate(value))
      return `switchyard:${FORMAT}:${this.#migrator.version}:${stringify(value)}`
    } catch (error) {
      throw unstorable(this.#subject, error)
    }
  }

  decode(text: string): { value: T; migrated: boolean } {
    const subject = this.#subject
    const [header = '', format = FORMAT, versionText = 0] = HEADER.exec(text) ?? []
    const version = Number(versionText)
    if (Number(format) > FORMAT) throw newer(subject, `format ${format}`)
    this.#migrator.refuseNewer(version, subject)

    let data: unknown
    try {
      data = header ? parse(text.slice(header.length)) : JSON.parse(text)
    } catch (error) {
      throw damaged(subject, error)
    }

    const migrated = version < this.#migrator.version
    data = this.#migrator.migrate(data, version, subject)
    try {
      return { value: this.#validate(data), migrated }
    } catch (error) {
      throw migrated
        ? migrationFailed(subject, this.#migrator.version, error)
        : damaged(subject, error)
    }
  }

  /** Filling in or tidying a value is what a schema is for, but only if that comes to an end. */
  #warnOfDrift(value: T, output: T): void {
    if (isSameData(value, output, true)) return
    try {
      if (isSameData(output, this.#validate(output), true)) return
    } catch {
      // It refuses its own output, which is no better.
    }
    warnOnce(
      this,
      `The schema of ${this.#subject} changes or refuses its own output, so a reload does not give the saved value back. ` +
        'Convert values before you set them, and let the schema only check them.',
    )
  }

  #validate(data: unknown): T {
    if (!this.#schema) return data as T
    const result = checkSync(this.#schema['~standard'].validate(data), 'schema')
    if (!result.issues) return result.value
    throw new Error(`It fails the schema: ${describeIssues(result.issues)}`, {
      cause: result.issues,
    })
  }
}
