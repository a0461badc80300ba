// Usage: node spec/docs/check.js [PAGE...]
//
// Checks the manual's links, and type-checks its examples. A page is a folder: a block that starts
// with a file name comment can be imported by the others, and a view that is not shown is assumed.
import { readdirSync } from 'node:fs'
import { report } from '../support/report.js'
import { brokenExamples } from './examples.js'
import { brokenLinks } from './links.js'
import { readPage } from './markdown.js'

const chosen = process.argv.slice(2)
const everyPage = () =>
  ['README.md', ...readdirSync('docs', { recursive: true }).map((name) => `docs/${name}`)].filter(
    (file) => file.endsWith('.md'),
  )
const pages = (chosen.length ? chosen : everyPage()).map(readPage)

report(`links of ${pages.length} page(s)`, pages.flatMap(brokenLinks))
report(`examples of ${pages.length} page(s)`, brokenExamples(pages))
