<script lang="ts" generics="Bar extends { count: number }">
  import type { Snippet } from 'svelte'
  import { formatNumber } from '../../shared/format.js'

  const { bars, label }: { bars: readonly Bar[]; label: Snippet<[Bar]> } = $props()

  const most = $derived(Math.max(1, ...bars.map((bar) => bar.count)))
</script>

<ul>
  {#each bars as bar, index (index)}
    <li>
      <span>{@render label(bar)}</span>
      <span class="bar" style:width="{(100 * bar.count) / most}%"></span>
      <span class="number muted">{formatNumber(bar.count)}</span>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: auto 1fr auto;
    gap: 0.5rem 1rem;
    padding: 0 1rem 1rem;
    font-size: 0.9375rem;
  }

  li {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: center;
  }

  .bar {
    height: 0.5rem;
    border-radius: 0.25rem;
    background: var(--dot);
  }
</style>
