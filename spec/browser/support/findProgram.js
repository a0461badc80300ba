import { existsSync } from 'node:fs'
import { delimiter, resolve } from 'node:path'

/** The program that an environment variable names, or else the first candidate that is found. */
export function findProgram(setting, candidates) {
  const chosen = process.env[setting]
  const folders = (process.env.PATH ?? '').split(delimiter)
  const found = (chosen ? [chosen] : candidates)
    .flatMap((name) => folders.map((folder) => resolve(folder, name)))
    .find(existsSync)
  if (chosen && !found) throw new Error(`${setting} names ${chosen}, which does not exist.`)
  return found
}
