import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { svelteCheck } from '../support/svelteCheck.js'
import { installKit, inWorkspace } from '../support/workspace.js'
import { stagesOf } from './stages.js'

const standIn = '<script lang="ts">let { ...props }: Record<string, any> = $props()</script>'

function write(file, text) {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, text)
}

/** Writes a stage into `folder`, and returns the files that start its program. */
function writeStage({ own, earlier, later }, folder) {
  // Of several versions of a file, the last one written stands.
  const examples = [...later.toReversed(), ...earlier, ...own]
  for (const { name, code } of examples) write(join(folder, name), code)

  for (const { name, code } of examples) {
    for (const [, path] of code.matchAll(/['"](\.{1,2}\/[\w./-]+\.svelte)['"]/g)) {
      const view = join(folder, dirname(name), path)
      if (!existsSync(view) && !existsSync(`${view}.ts`)) write(view, standIn)
    }
  }

  if (examples.some(({ code }) => code.includes('declare module'))) installKit(folder)
  return [...earlier, ...own].map(({ name }) => join(folder, name))
}

function check(stages, root) {
  installKit(join(root, 'stages'))
  const folderOf = (index) => join(root, 'stages', String(index))
  const include = stages.flatMap((stage, index) => writeStage(stage, folderOf(index)))
  const compilerOptions = {
    allowJs: true,
    checkJs: true,
    moduleDetection: 'force',
    types: ['node'],
  }
  write(
    join(root, 'tsconfig.json'),
    JSON.stringify({ extends: resolve('tsconfig.app.json'), compilerOptions, include }),
  )

  const checked = new Map(
    stages.flatMap(({ own }, index) =>
      own.map((example) => [join(folderOf(index), example.name), example]),
    ),
  )
  return svelteCheck(root).flatMap(({ file, line, message }) => {
    const example = checked.get(file)
    if (example) return { file: example.page, line: example.line + line, message }
    // A file that a stage only borrows is judged in its own stage.
    return file.startsWith(join(root, 'stages')) ? [] : { file, line, message }
  })
}

/** Type-checks the `ts` and `svelte` blocks of some pages against the built package. */
export function brokenExamples(pages) {
  const stages = pages.flatMap(stagesOf)
  return stages.length ? inWorkspace((root) => check(stages, root)) : []
}
