import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'

const bin = createRequire(import.meta.url).resolve('svelte-check/bin/svelte-check')

/**
 * Runs svelte-check on the program that the tsconfig.json in `folder` describes.
 * Returns its errors and warnings as `{ file, line, message, isError }`.
 */
export function svelteCheck(folder) {
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [bin, '--tsconfig', 'tsconfig.json', '--output', 'machine-verbose'],
    { cwd: folder, encoding: 'utf8', maxBuffer: Infinity },
  )
  if (!/^\d+ COMPLETED /m.test(stdout)) {
    throw new Error(`svelte-check did not finish in ${folder}:\n${stdout}${stderr}`)
  }
  const problems = [...stdout.matchAll(/^\d+ (\{.*)$/gm)].map(([, json]) => {
    const { filename, start, message, type } = JSON.parse(json)
    const file = resolve(folder, filename)
    return { file, line: start.line + 1, message, isError: type === 'ERROR' }
  })
  return problems.filter(({ message }) => !message.startsWith('No svelte input files'))
}
