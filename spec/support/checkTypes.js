// Usage: node spec/support/checkTypes.js PARENT [PROGRAM...]
//
// Type-checks the files directly in PARENT (the program "."), and each of its subfolders as a
// program of its own. Markup has no @ts-expect-error, so a deliberate mistake there is marked so:
//
//   <!-- @expect-error optional words that the message must contain -->
//   <RouteLink to="nowhere" />
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { report } from './report.js'
import { svelteCheck } from './svelteCheck.js'

const isProgram = (folder) => existsSync(join(folder, 'tsconfig.json'))
const indentOf = (line) => line.search(/\S/)

function subfolders(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !['dist', 'node_modules'].includes(entry.name))
    .map((entry) => entry.name)
}

/** A marker covers the next line, and the more deeply indented ones that continue it. */
function markersIn(file) {
  const lines = readFileSync(file, 'utf8').split('\n')
  return lines.flatMap((text, index) => {
    const words = /^\s*<!--\s*@expect-error\s*(.*?)\s*-->\s*$/.exec(text)?.[1]
    if (words === undefined) return []
    let lastLine = index + 2
    while (indentOf(lines[lastLine] ?? '') > indentOf(text)) lastLine++
    return { file, line: index + 1, lastLine, words }
  })
}

function expects(marker, { file, line, message, isError }) {
  const isCovered = file === marker.file && line > marker.line && line <= marker.lastLine
  return isError && isCovered && message.includes(marker.words)
}

function problemsIn(folder, { recursive }) {
  if (!isProgram(folder)) {
    const message = 'This folder needs a tsconfig.json that extends tsconfig.app.json.'
    return [{ file: folder, line: 1, message }]
  }
  const found = svelteCheck(folder)
  const markers = readdirSync(folder, { recursive })
    .filter((file) => file.endsWith('.svelte'))
    .flatMap((file) => markersIn(join(folder, file)))
  const surplus = found.filter((problem) => !markers.some((marker) => expects(marker, problem)))
  const missing = markers
    .filter((marker) => !found.some((problem) => expects(marker, problem)))
    .map((marker) => ({ ...marker, message: `Expected an error below. ${marker.words}` }))
  return [...surplus, ...missing]
}

const [parent, ...chosen] = process.argv.slice(2)
const everyProgram = [...(isProgram(parent) ? ['.'] : []), ...subfolders(parent)]

for (const program of chosen.length ? chosen : everyProgram) {
  const folder = resolve(parent, program)
  report(relative('.', folder), problemsIn(folder, { recursive: program !== '.' }))
}
