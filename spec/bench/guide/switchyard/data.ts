import { QueryClient } from '@tanstack/query-core'
import { EntityStore, QuerySchema } from 'svelte-switchyard'
import { EntityResource } from 'svelte-switchyard/remote'
import * as v from 'valibot'
import { api, STALE_TIME_MS } from '../api.js'

export const listQuery = new QuerySchema(v.object({ q: v.optional(v.string(), '') }))

export const cities = new EntityResource(new EntityStore((city) => city.id), {
  client: new QueryClient({ defaultOptions: { queries: { staleTime: STALE_TIME_MS } } }),
  name: 'cities',
  api,
})
