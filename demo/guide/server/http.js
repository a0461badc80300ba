import * as v from 'valibot'

const MAX_BODY_LENGTH = 10_000

export class HttpError extends Error {
  constructor(status, message) {
    super(message)
    this.status = status
  }
}

/** Gives `row`, or answers 404 if there is none. */
export function found(row, kind) {
  if (!row) throw new HttpError(404, `There is no such ${kind}.`)
  return row
}

/** Gives what `schema` makes of `input`, or answers 400. */
export function valid(schema, input) {
  const { success, output, issues } = v.safeParse(schema, input)
  if (!success) throw new HttpError(400, issues[0].message)
  return output
}

/** A positive whole number in a query string. */
export const wholeNumber = v.pipe(v.string(), v.transform(Number), v.safeInteger(), v.minValue(1))

/** A boolean in a query string. */
export const flag = v.pipe(
  v.optional(v.picklist(['true', 'false']), 'false'),
  v.transform((text) => text === 'true'),
)

export async function readJson(request) {
  let text = ''
  for await (const chunk of request.setEncoding('utf8')) {
    if (text.length <= MAX_BODY_LENGTH) text += chunk
  }
  if (text.length > MAX_BODY_LENGTH) throw new HttpError(413, 'The request is too long.')
  try {
    return text ? JSON.parse(text) : undefined
  } catch {
    throw new HttpError(400, 'The request is not JSON.')
  }
}

export function sendJson(response, status, body) {
  response.writeHead(status, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' })
  response.end(JSON.stringify(body))
}
