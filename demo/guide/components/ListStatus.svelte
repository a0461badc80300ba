<!-- @component Says why a list is behind, when it is offline or its request has failed. -->
<script lang="ts">
  import type { ListState } from 'svelte-switchyard/remote'
  import Icon from '../../shared/components/Icon.svelte'
  import { reasonOf } from '../notice.js'

  interface Props {
    state: ListState<unknown>
    onretry: () => void
  }

  const { state, onretry }: Props = $props()
</script>

{#if state.isPaused}
  <p class="muted" role="status">You are offline. This will load when you are back.</p>
{:else if state.error}
  <p class="muted" role="alert">
    <Icon name="alert" />
    <span>This list did not load. {reasonOf(state.error)}</span>
    <button class="button" aria-disabled={state.isFetching} onclick={onretry}>Try again</button>
  </p>
{/if}

<style>
  p {
    display: flex;
    gap: 0.6rem;
    align-items: center;
    margin: 0.25rem 1rem 0.75rem;
    padding: 0.5rem 0.75rem;
    border-radius: 0.5rem;
    background: var(--hover);
  }

  p[role='alert'] {
    color: var(--danger);
  }

  span {
    flex: 1;
  }

  button {
    padding: 0.25rem 0.7rem;
  }
</style>
