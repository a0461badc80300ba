const fileNameComment = /^(?:\/\/|<!--) (\w[\w./+-]*\.(?:ts|svelte))(?:$|:| \(| -->)/

function examplesOf({ file, blocks, headings }) {
  return blocks
    .filter(({ language }) => ['ts', 'typescript', 'svelte'].includes(language))
    .map(({ language, line, lines }) => {
      const name = fileNameComment.exec(lines[0])?.[1]
      return {
        page: file,
        line,
        section: headings.findLast((heading) => heading.line < line),
        isNamed: Boolean(name),
        name: name ?? `Example${line}.${language === 'svelte' ? 'svelte' : 'ts'}`,
        code: lines.join('\n'),
      }
    })
}

const hasFileOf = (examples, { name }) => examples.some((example) => example.name === name)

/** A step is the examples under one heading, cut wherever it shows a file a second time. */
function stepsOf(examples) {
  const steps = []
  for (const example of examples) {
    const step = steps.at(-1)
    if (step && step[0].section === example.section && !hasFileOf(step, example)) step.push(example)
    else steps.push([example])
  }
  return steps
}

/**
 * The states that a reader's folder goes through on a page: a new one starts at each step that
 * rewrites a file. A stage checks its `own` examples. It has the files shown `earlier`, and may
 * import those that are first shown `later`.
 */
export function stagesOf(page) {
  const examples = examplesOf(page)
  const groups = []
  for (const step of stepsOf(examples)) {
    const rewrites = step.some((example) => hasFileOf(groups.flat(), example))
    if (rewrites || !groups.length) groups.push(step)
    else groups.at(-1).push(...step)
  }
  const named = examples.filter((example) => example.isNamed)
  return groups.map((own) => ({
    own,
    earlier: named.filter(({ line }) => line < own[0].line),
    later: named.filter(({ line }) => line > own.at(-1).line),
  }))
}
