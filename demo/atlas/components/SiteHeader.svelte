<script lang="ts">
  import { RouteLink } from 'svelte-switchyard'
  import TopBar from '../../shared/components/TopBar.svelte'
  import { unsavedCount } from '../data/edits.js'
  import { role } from '../data/session.js'
  import { trip } from '../data/trip.js'
  import { router } from '../router.js'

  const isEditor = $derived($role === 'editor')
  const here = $derived($router.location.url.pathname + $router.location.url.search)
</script>

<TopBar name="Atlas" icon="globe">
  {#snippet links()}
    <RouteLink {router} to="cities">Cities</RouteLink>
    <RouteLink {router} to="countries">Countries</RouteLink>
    <RouteLink {router} to="trip">
      Trip {#if $trip.length}<span class="count">{$trip.length}</span>{/if}
    </RouteLink>
    {#if isEditor}
      <RouteLink {router} to="edits">Edits</RouteLink>
    {/if}
  {/snippet}

  {#snippet account()}
    <span class="muted" role="status">{$unsavedCount ? 'Saving…' : ''}</span>
    {#if isEditor}
      <button class="button" onclick={() => role.set('visitor')}>Sign out</button>
    {:else if !router.isActive({ name: 'signIn' })}
      <RouteLink {router} class="button" to="signIn" urlQuery={{ next: here }}>Sign in</RouteLink>
    {/if}
  {/snippet}
</TopBar>

<style>
  .count {
    padding: 0.05rem 0.4rem;
    border-radius: 1rem;
    background: var(--accent);
    color: var(--on-accent);
    font-size: 0.75rem;
    vertical-align: 0.08em;
  }
</style>
