<script lang="ts">
  import { RouteLink, type ViewProps } from 'svelte-switchyard'
  import { typeOf } from '../expect.js'
  import type { Filters } from './router.js'

  const { router, query, data }: ViewProps<'issues'> = $props()

  function check() {
    typeOf(query).is<Filters>(true)
    typeOf(data).is<string[]>(true)
  }
</script>

<RouteLink to="issues" urlQuery={{ ...query, page: query.page + 1 }} onclick={check}>
  Next
</RouteLink>
<RouteLink to="user" params={{ uid: 1 }} urlQuery={{ any: 'thing' }}>No schema</RouteLink>
<!-- @expect-error pgae -->
<RouteLink to="issues" urlQuery={{ pgae: 2 }}>No such key</RouteLink>
<!-- @expect-error number -->
<RouteLink to="issues" urlQuery={{ page: '2' }}>Not a number</RouteLink>

<!-- @expect-error parameter of type '" -->
<button onclick={() => router.push('usre')}>The message lists the names</button>
