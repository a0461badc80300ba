<script lang="ts">
  import { RouteLink } from 'svelte-switchyard'
  import TopBar from '../../shared/components/TopBar.svelte'
  import { session, signOut } from '../data.js'
  import { router } from '../router.js'
</script>

{#snippet links()}
  <RouteLink {router} to="cities" exact>Cities</RouteLink>
{/snippet}

<TopBar name="Guide" icon="pin" links={$session ? links : undefined}>
  {#snippet account()}
    {#if $session}
      <span class="muted">{$session.name}</span>
      <button class="button" onclick={signOut}>Sign out</button>
    {/if}
  {/snippet}
</TopBar>
