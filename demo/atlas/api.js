/** Answers requests under /atlas/api. It sees their URLs without that prefix. */
export function api(request, response, next) {
  if (request.method !== 'PUT' || !request.url.startsWith('/cities/')) return next()
  response.writeHead(204).end()
}
