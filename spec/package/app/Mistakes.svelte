<script lang="ts">
  import { RouteLink } from 'svelte-switchyard'
  import { Store } from 'svelte-switchyard/core'
  import { router, users } from './state.js'

  function mistakes() {
    // @ts-expect-error: the route needs a uid
    router.push('user')
    // @ts-expect-error: a user has no age
    users.set({ id: 'bob', name: 'Bob', age: 3 })
    // @ts-expect-error: the store holds a number
    new Store(0).set('one')
  }
</script>

<!-- @expect-error nowhere -->
<RouteLink to="nowhere" onclick={mistakes}>Nowhere</RouteLink>
