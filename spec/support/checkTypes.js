// Usage: node spec/support/checkTypes.js PARENT [PROGRAM...]
//
// Type-checks the files directly in PARENT (the program "."), and each of its subfolders as a
// program of its own, with a `Register` of its own. Deliberate mistakes are as in expectedErrors.js.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, relative, resolve, sep } from 'node:path'
import { surprises } from './expectedErrors.js'
import { report } from './report.js'
import { svelteCheck } from './svelteCheck.js'
import { installKit, inWorkspace } from './workspace.js'

const [parentName, ...chosen] = process.argv.slice(2)
const parent = resolve(parentName)
const configOf = (program) => join(parent, program, 'tsconfig.json')
const isProgram = (program) => existsSync(configOf(program))

const subfolders = readdirSync(parent, { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && !['dist', 'node_modules'].includes(entry.name))
  .map((entry) => entry.name)

function filesOf(program) {
  const folder = join(parent, program)
  return readdirSync(folder, { recursive: program !== '.' }).map((file) => join(folder, file))
}

/** Whether a program has the settings of tsconfig.app.json and no others. */
function isPlain(program) {
  const config = isProgram(program) ? readFileSync(configOf(program), 'utf8') : ''
  return config.includes('/tsconfig.app.json') && !config.includes('compilerOptions')
}

/** Starting the checker takes longer than checking a program, so one run checks copies of many. */
function checkTogether(programs, root) {
  const copy = join(root, 'programs')
  const filter = (file) => !/(tsconfig\.json|dist)$/.test(file)
  cpSync(parent, copy, { recursive: true, filter })
  installKit(copy)
  for (const program of programs) if (program !== '.') installKit(join(copy, program))
  const include = programs.map((program) => join(copy, program, program === '.' ? '*' : '**/*'))
  const config = { extends: resolve('tsconfig.app.json'), include }
  writeFileSync(join(root, 'tsconfig.json'), JSON.stringify(config))
  return svelteCheck(root).map((each) => ({ ...each, file: each.file.replace(copy, parent) }))
}

function checkAlone(program) {
  if (isProgram(program)) return svelteCheck(join(parent, program))
  const message = 'This folder needs a tsconfig.json that extends tsconfig.app.json.'
  return [{ file: join(parent, program), line: 1, message }]
}

const programs = chosen.length ? chosen : [...['.'].filter(isProgram), ...subfolders]
const plain = programs.filter(isPlain)
const found = plain.length ? inWorkspace((root) => checkTogether(plain, root)) : []

/** A problem that lies in none of the programs still has to be reported with one. */
const programOf = ({ file }) =>
  plain.find((program) => file.startsWith(join(parent, program) + sep) && program !== '.') ??
  plain[0]

for (const program of programs) {
  const own = isPlain(program)
    ? found.filter((each) => programOf(each) === program)
    : checkAlone(program)
  report(relative('.', join(parent, program)), surprises(own, filesOf(program)))
}
