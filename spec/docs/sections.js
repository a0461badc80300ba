import { readPage } from './markdown.js'

const nameInComment = /^(?:\/\/|\/\*|<!--) ([\w./+-]+\.\w+)(?: \*\/| -->)?$/
/** JSON has no comments, so the sentence before it names the file. */
const nameInProse = /`([\w./-]+\.json)`:$/

/** What a page tells its reader to do, by heading: the `files` to save and the `commands` to run. */
export function sectionsOf(file) {
  const { blocks, prose, headings } = readPage(file)
  const sections = new Map()
  for (const { language, line, lines } of blocks) {
    const before = (others) => others.findLast((other) => other.line < line && other.text).text
    const heading = before(headings).replace(/^#+ /, '')
    if (!sections.has(heading)) sections.set(heading, { files: [], commands: [] })
    const { files, commands } = sections.get(heading)

    if (language === 'sh') commands.push(...lines)
    else {
      const name = (nameInComment.exec(lines[0]) ?? nameInProse.exec(before(prose)))?.[1]
      if (!name) throw new Error(`The block at ${file}:${line} does not name its file.`)
      files.push({ name, code: `${lines.join('\n')}\n` })
    }
  }
  return sections
}
