// GitHub's REST paths, and URLs that visit them.

const entry = import.meta.resolve('@octokit/plugin-rest-endpoint-methods')
const { default: endpoints } = await import(new URL('generated/endpoints.js', entry).href)

/** Every segment is text or one param, which all the contenders can express. */
const PLAIN = /^(\/([\w.-]+|\{\w+\}))+$/
const PARAM = /:(\w+)/g

const byShape = new Map(
  Object.values(endpoints)
    .flatMap(Object.values)
    .map(([request]) => request.replace(/^\w+ |\{\?.*/g, ''))
    .filter((path) => PLAIN.test(path))
    .map((path) => path.replace(/\{(\w+)\}/g, ':$1'))
    .map((path) => [path.replace(PARAM, ':'), path]),
)

/** One path of each shape, such as `/repos/:owner/:repo/issues`. */
export const githubPaths = [...byShape.values()]

const WORDS = ['octocat', 'sveltejs', 'hello-world', 'kit', 'Spoon-Knife', 'main', 'docs']

/** `count` distinct URLs, spread over the paths in a mixed order, each with its right result. */
export function visitsTo(paths, count) {
  const visits = new Map()
  let serial = 0
  const valueFor = (name) =>
    /(id|number)$/.test(name) ? String(++serial) : WORDS[++serial % WORDS.length] + (serial % 997)

  // A prime stride reaches every path, and keeps neighbours apart.
  for (let step = 0; visits.size < count; step += 7919) {
    const path = paths[step % paths.length]
    const params = {}
    const url = path.replace(PARAM, (_, name) => (params[name] = valueFor(name)))
    visits.set(url, { url, path, params })
  }
  // The copy has flat strings, as a browser gives them, in place of ropes.
  return structuredClone([...visits.values()])
}
