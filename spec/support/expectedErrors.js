// Markup has no @ts-expect-error, so a deliberate mistake there is marked so:
//
//   <!-- @expect-error optional words that the message must contain -->
//   <RouteLink to="nowhere" />
import { readFileSync } from 'node:fs'

const indentOf = (line) => line.search(/\S/)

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

/** The problems `found` that no marker in `files` expects, and the markers that none has met. */
export function surprises(found, files) {
  const markers = files.filter((file) => file.endsWith('.svelte')).flatMap(markersIn)
  const surplus = found.filter((problem) => !markers.some((marker) => expects(marker, problem)))
  const missing = markers
    .filter((marker) => !found.some((problem) => expects(marker, problem)))
    .map((marker) => ({ ...marker, message: `Expected an error below. ${marker.words}` }))
  return [...surplus, ...missing]
}
