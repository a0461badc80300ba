<script lang="ts">
  import type { ErrorRecovery } from 'svelte-switchyard'
  import Icon from './Icon.svelte'

  const { recovery }: { recovery: ErrorRecovery } = $props()
</script>

{#if $recovery}
  <div class="card" role="alert">
    <span><Icon name="alert" size={20} /></span>
    <p>{$recovery.message}</p>
    <button class="icon-button" aria-label="Dismiss" onclick={() => recovery.clear()}>
      <Icon name="close" />
    </button>
  </div>
{/if}

<style>
  div {
    position: fixed;
    inset: auto 1rem 4.5rem;
    z-index: 2;
    display: flex;
    gap: 0.75rem;
    align-items: center;
    width: fit-content;
    max-width: 40rem;
    margin: auto;
    padding: 0.6rem 0.6rem 0.6rem 1rem;
    border-color: var(--danger);
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
  }

  span {
    display: grid;
    color: var(--danger);
  }
</style>
