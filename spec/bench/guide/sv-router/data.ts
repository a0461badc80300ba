// After TanStack Query's guides to paginated queries, prefetching and optimistic updates.
import {
  keepPreviousData,
  mutationOptions,
  QueryClient,
  queryOptions,
} from '@tanstack/svelte-query'
import { api, STALE_TIME_MS } from '../api.js'

export const client = new QueryClient({ defaultOptions: { queries: { staleTime: STALE_TIME_MS } } })

const ALL = { queryKey: ['cities'] }
const LISTS = { queryKey: ['cities', 'list'] }

export const listOptions = (filter) =>
  queryOptions({
    queryKey: [...LISTS.queryKey, filter],
    queryFn: (context) => api.list(filter, context),
    placeholderData: keepPreviousData,
  })

export const cityOptions = (id) =>
  queryOptions({
    queryKey: ['cities', 'row', id],
    queryFn: (context) => api.read(id, context),
    ...(fixture.searchesLists && fromLists(id)),
  })

/** After the guide to initial data: takes a city, and its age, from a cached list that has it. */
function fromLists(id) {
  for (const { state } of client.getQueryCache().findAll(LISTS)) {
    const initialData = state.data?.rows.find((city) => city.id === id)
    if (initialData) return { initialData, initialDataUpdatedAt: state.dataUpdatedAt }
  }
}

export const updateOptions = () =>
  mutationOptions({
    mutationFn: ({ id, changes }) => api.update(id, changes),
    async onMutate({ id, changes }) {
      await client.cancelQueries(ALL)
      const before = client.getQueriesData(ALL)
      const patch = (city) => (city?.id === id ? { ...city, ...changes } : city)
      client.setQueriesData(LISTS, (page) => page && { ...page, rows: page.rows.map(patch) })
      client.setQueryData(cityOptions(id).queryKey, patch)
      return before
    },
    onError(error, variables, before) {
      for (const [key, data] of before) client.setQueryData(key, data)
    },
    onSettled: () => client.invalidateQueries(ALL),
  })
