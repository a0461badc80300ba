import { readFile } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import initSqlJs from 'sql.js'

export const DATABASE_FILE = fileURLToPath(new URL('../../dist/guide.sqlite', import.meta.url))

/** sql.js's own math functions would shadow SQLite's, and warn at each call. */
export const loadSqlite = () => initSqlJs({ useOldExtensionFunctions: false })

/** SQLite, in memory. Values reach a statement only as bound parameters: `:name` in its text. */
export class Database {
  #sqlite

  constructor(sqlite) {
    this.#sqlite = sqlite
  }

  /** Opens a copy of the built database, so that changes last only as long as the server. */
  static async open() {
    const [SQL, bytes] = await Promise.all([loadSqlite(), readFile(DATABASE_FILE)])
    return new Database(new SQL.Database(bytes))
  }

  /** Runs a statement, and gives its rows. */
  all(sql, values = {}) {
    const named = Object.entries(values).map(([name, value]) => [`:${name}`, value ?? null])
    const statement = this.#sqlite.prepare(sql, Object.fromEntries(named))
    try {
      const rows = []
      while (statement.step()) rows.push(statement.getAsObject())
      return rows
    } finally {
      statement.free()
    }
  }

  /** Runs a statement, and gives its first row. */
  get(sql, values) {
    return this.all(sql, values)[0]
  }
}
