<!-- @component Content with a wider column beside it, which on a phone goes above unless `isSideLast`. -->
<script lang="ts">
  import type { Snippet } from 'svelte'

  interface Props {
    children: Snippet
    side: Snippet
    isSideLast?: boolean
  }

  const { children, side, isSideLast = false }: Props = $props()
</script>

<div class="columns">
  <div class="stack">{@render children()}</div>
  <div class="stack side" style:order={isSideLast ? 0 : undefined}>{@render side()}</div>
</div>

<style>
  .columns,
  .stack {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1.25rem;
    align-items: start;
  }

  .side {
    order: -1;
  }

  @media (min-width: 60rem) {
    .columns {
      grid-template-columns: minmax(0, 5fr) minmax(0, 6fr);
    }

    .side {
      position: sticky;
      top: var(--sticky-top, 1.25rem);
      order: 0;
    }
  }
</style>
