<script lang="ts">
  import Icon from './Icon.svelte'

  const { text, ondismiss }: { text: string | undefined; ondismiss: () => void } = $props()
</script>

{#if text !== undefined}
  <div class="card" role="alert">
    <span><Icon name="alert" size={20} /></span>
    <p>{text}</p>
    <button class="icon-button" aria-label="Dismiss" onclick={ondismiss}>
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
