<script lang="ts">
  import { RouteLink } from 'svelte-switchyard'
  import { fade } from 'svelte/transition'
  import { users } from './state.js'
</script>

<section out:fade={{ duration: 50 }}>
  <h1>Users</h1>
  {#each $users as { id, name } (id)}
    <RouteLink to="user" params={{ uid: id }}>{name}</RouteLink>
  {/each}
</section>
