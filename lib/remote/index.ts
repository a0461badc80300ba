export { EntityResource } from './EntityResource.js'
export type { RemoteList } from './read/RemoteList.js'
export type { RemoteRow } from './read/RemoteRow.js'
export type {
  EntityResourceOptions,
  ListAnswer,
  ListContext,
  ListState,
  ReadContext,
  RemoteRowState,
  ResourceApi,
} from './types.js'
