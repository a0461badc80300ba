export { formatUrl, isInternalHref, joinUrl, normalizePathname } from './pathHelpers.js'
export { parseQuery, stringifyQuery } from './query.js'
export type {
  ParseQueryOptions,
  QueryArrayFormat,
  QuerySource,
  StringifyQueryOptions,
  UrlQuery,
  UrlQueryInput,
  UrlQueryWithFlags,
} from './query.js'
export { RouterError, type RouterErrorCode } from './RouterError.js'
