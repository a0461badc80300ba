<script lang="ts">
  import { formatCities, formatNumber } from '../format.js'
  import Icon from './Icon.svelte'

  interface Props {
    page: number
    pageSize: number
    total: number
    /** The rows on screen are not yet those of `page`, so no range is given for them. */
    isBehind?: boolean
    onturn: (page: number) => void
  }

  const { page, pageSize, total, isBehind = false, onturn }: Props = $props()

  const first = $derived((page - 1) * pageSize + 1)
  const last = $derived(Math.min(page * pageSize, total))
  const range = $derived(
    first <= last && !isBehind ? `${formatNumber(first)}–${formatNumber(last)} of` : '',
  )
</script>

<!-- With `disabled`, a button would drop the keyboard's focus on reaching the last page. -->
{#snippet turn(icon: 'previous' | 'next', label: string, to: number, isAllowed: boolean)}
  <button
    class="icon-button"
    aria-label={label}
    aria-disabled={!isAllowed}
    onclick={() => isAllowed && onturn(to)}
  >
    <Icon name={icon} />
  </button>
{/snippet}

<nav aria-label="Pages">
  <p class="muted" role="status">{range} {formatCities(total)}</p>
  {@render turn('previous', 'Previous page', page - 1, page > 1)}
  {@render turn('next', 'Next page', page + 1, last < total)}
</nav>

<style>
  nav {
    position: sticky;
    bottom: 0;
    display: flex;
    align-items: center;
    padding: 0.4rem 0.5rem 0.4rem 1rem;
    border-top: 1px solid var(--line);
    background: var(--surface);
  }

  p {
    flex: 1;
    font-variant-numeric: tabular-nums;
  }
</style>
