<script lang="ts">
  import { RouteLink } from 'svelte-switchyard'
  import { unsavedCount } from '../data/edits.js'
  import { role } from '../data/session.js'
  import { trip } from '../data/trip.js'
  import { router } from '../router.js'
  import Icon from './Icon.svelte'

  const isEditor = $derived($role === 'editor')
  const here = $derived($router.location.url.pathname + $router.location.url.search)
</script>

<header>
  <a class="skip button" href="#content">Skip to content</a>
  <span class="brand"><Icon name="globe" size={24} /> Atlas</span>

  <nav aria-label="Main">
    <RouteLink {router} to="cities">Cities</RouteLink>
    <RouteLink {router} to="countries">Countries</RouteLink>
    <RouteLink {router} to="trip">
      Trip {#if $trip.length}<span class="count">{$trip.length}</span>{/if}
    </RouteLink>
    {#if isEditor}
      <RouteLink {router} to="edits">Edits</RouteLink>
    {/if}
  </nav>

  <div class="account">
    <span class="muted" role="status">{$unsavedCount ? 'Saving…' : ''}</span>
    {#if isEditor}
      <button class="button" onclick={() => role.set('visitor')}>Sign out</button>
    {:else if !router.isActive({ name: 'signIn' })}
      <RouteLink {router} class="button" to="signIn" urlQuery={{ next: here }}>Sign in</RouteLink>
    {/if}
  </div>
</header>

<style>
  header {
    display: flex;
    flex-wrap: wrap;
    gap: 0 2rem;
    align-items: center;
    padding: 0 var(--gutter);
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }

  .skip {
    position: absolute;
    top: 0.5rem;
  }

  .skip:not(:focus) {
    translate: 0 -4rem;
  }

  .brand {
    display: flex;
    gap: 0.5rem;
    align-items: center;
    height: 3.75rem;
    color: var(--accent);
    font-size: 1.2rem;
    font-weight: 700;
    letter-spacing: -0.02em;
  }

  nav {
    display: flex;
    gap: 0.25rem;
  }

  nav :global(a) {
    padding: 0.4rem 0.75rem;
    border-radius: 0.5rem;
    color: var(--muted);
    font-size: 0.9375rem;
    font-weight: 600;
    text-decoration: none;
    white-space: nowrap;
  }

  nav :global(a:hover) {
    color: var(--text);
  }

  nav :global(a.active) {
    background: var(--accent-soft);
    color: var(--accent);
  }

  .count {
    padding: 0.05rem 0.4rem;
    border-radius: 1rem;
    background: var(--accent);
    color: var(--on-accent);
    font-size: 0.75rem;
    vertical-align: 0.08em;
  }

  .account {
    display: flex;
    gap: 0.75rem;
    align-items: center;
    margin-left: auto;
  }

  @media (max-width: 44rem) {
    nav {
      flex-wrap: wrap;
      order: 1;
      gap: 0;
      width: 100%;
      padding-bottom: 0.6rem;
    }
  }
</style>
