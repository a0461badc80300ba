import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { readPage } from './markdown.js'

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(file) {
  const anchors = new Set()
  for (const { text } of readPage(file).headings) {
    const slug = text
      .replace(/^#+ /, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-')
    let anchor = slug
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`
    anchors.add(anchor)
  }
  return anchors
}

function relativeLinks(text) {
  const links = text
    .replace(/`[^`]*`/g, '')
    .matchAll(/(?:\]\(|^\[.+\]: |\b(?:src|href)=")([^\s)"]+)/g)
  return [...links].map(([, link]) => link).filter((link) => !/^\w+:/.test(link))
}

function leadsSomewhere(link, from) {
  const [path, anchor] = link.split('#').map(decodeURIComponent)
  const target = path ? join(dirname(from), path) : from
  if (!existsSync(target)) return false
  return !anchor || !target.endsWith('.md') || anchorsOf(target).has(anchor)
}

/** A problem for each relative link whose file or heading does not exist. */
export function brokenLinks({ file, prose }) {
  return prose.flatMap(({ line, text }) =>
    relativeLinks(text)
      .filter((link) => !leadsSomewhere(link, file))
      .map((link) => ({ file, line, message: `The link to ${link} leads nowhere.` })),
  )
}
