<script lang="ts">
  import type { Snippet } from 'svelte'
  import Icon, { type IconName } from './Icon.svelte'

  interface Props {
    name: string
    icon: IconName
    links?: Snippet
    account: Snippet
  }

  const { name, icon, links, account }: Props = $props()
</script>

<header>
  <a class="skip button" href="#content">Skip to content</a>
  <span class="brand"><Icon name={icon} size={24} /> {name}</span>
  {#if links}<nav aria-label="Main">{@render links()}</nav>{/if}
  <div class="account">{@render account()}</div>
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
