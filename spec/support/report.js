import { relative } from 'node:path'

/** Prints the outcome of one check. Any problem fails the process. */
export function report(subject, problems) {
  console.log(`${problems.length ? 'FAIL' : 'ok  '} ${subject}`)
  for (const { file, line, message } of problems) {
    console.log(`  ${relative('.', file)}:${line} ${message.replaceAll('\n', '\n    ')}`)
    process.exitCode = 1
  }
}
