import { readFileSync } from 'node:fs'

/** Splits a page into its fenced blocks and its lines of prose, each with a line number. */
export function readPage(file) {
  const blocks = []
  const prose = []
  let open
  for (const [index, text] of readFileSync(file, 'utf8').split(/\r?\n/).entries()) {
    const line = index + 1
    const [, fence, language] = /^[\s>]*(`{3,})\s*(\w*)/.exec(text) ?? []
    if (!open && fence) {
      open = { fence, language, line, indent: text.indexOf(fence), lines: [] }
      blocks.push(open)
    } else if (!open) prose.push({ line, text })
    else if (fence?.startsWith(open.fence) && !language) open = undefined
    else open.lines.push(text.slice(open.indent))
  }
  const headings = prose.filter(({ text }) => /^#+ /.test(text))
  return { file, blocks, prose, headings }
}
