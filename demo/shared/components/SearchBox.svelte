<script lang="ts">
  import Icon from './Icon.svelte'

  let { value = $bindable(), label }: { value: string; label: string } = $props()
</script>

<div role="search">
  <Icon name="search" />
  <input type="search" aria-label={label} placeholder={label} spellcheck="false" bind:value />
</div>

<style>
  div {
    display: grid;
    align-items: center;
  }

  div > :global(svg) {
    z-index: 1;
    grid-area: 1 / 1;
    margin-left: 0.8rem;
    color: var(--muted);
    pointer-events: none;
  }

  div input {
    grid-area: 1 / 1;
    padding-left: 2.5rem;
  }
</style>
