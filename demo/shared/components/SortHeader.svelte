<script lang="ts">
  import type { Sort } from '../sorts.js'
  import Icon from './Icon.svelte'

  interface Props {
    label: string
    column: 'name' | 'population'
    sort: Sort
    onsort: (sort: Sort) => void
  }

  const { label, column, sort, onsort }: Props = $props()

  const direction = $derived(
    sort === column ? 'ascending' : sort === `-${column}` ? 'descending' : undefined,
  )

  function toggle(): void {
    // Names start from A, and populations from the largest.
    const ascends = direction ? direction === 'descending' : column === 'name'
    onsort(ascends ? column : `-${column}`)
  }
</script>

<th class={column} scope="col" aria-sort={direction}>
  <button class="muted" onclick={toggle}>
    {label}
    {#if direction}<Icon name={direction === 'ascending' ? 'up' : 'down'} size={14} />{/if}
  </button>
</th>

<style>
  .name {
    width: 100%;
    padding-left: 1rem;
    text-align: left;
  }

  .population {
    text-align: right;
  }

  button {
    display: inline-flex;
    gap: 0.25rem;
    align-items: center;
    padding: 0.5rem 0;
    font-weight: 600;
  }

  button:hover,
  [aria-sort] button {
    color: var(--text);
  }
</style>
