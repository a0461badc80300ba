<!-- @component Lets a visitor spoil the network, and see what the guide asks of it. -->
<script lang="ts">
  import { cities, notes } from '../data.js'
  import { failsReads, isOffline, latency, refusesWrites, requestCount } from '../network.js'

  const unsaved = $derived(cities.pending.current + notes.pending.current)
</script>

<!-- Writes that wait for the connection are only in memory. -->
<svelte:window onbeforeunload={(event) => unsaved && event.preventDefault()} />

<aside class="muted" aria-label="Network">
  <label>
    Latency
    <select bind:value={$latency}>
      {#each [0, 150, 400, 1000, 3000] as ms (ms)}<option value={ms}>{ms} ms</option>{/each}
    </select>
  </label>
  <label><input type="checkbox" bind:checked={$refusesWrites} /> Refuse writes</label>
  <label><input type="checkbox" bind:checked={$failsReads} /> Fail reads</label>
  <label><input type="checkbox" bind:checked={$isOffline} /> Offline</label>
  <p>
    <span role="status">
      {#if unsaved}<span class="tag">{unsaved} unsaved</span>{/if}
    </span>
    <span><b>{$requestCount}</b> {$requestCount === 1 ? 'request' : 'requests'}</span>
  </p>
</aside>

<style>
  aside {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4rem 1.5rem;
    padding: 0.5rem var(--gutter);
    border-bottom: 1px solid var(--line);
    background: var(--hover);
  }

  label,
  p {
    display: flex;
    gap: 0.5rem;
    align-items: center;
    min-height: 1.75rem;
  }

  select {
    padding: 0.15rem 0.3rem;
    border: 1px solid var(--outline);
    border-radius: 0.4rem;
    background: var(--surface);
    color: var(--text);
  }

  p {
    margin-left: auto;
    font-variant-numeric: tabular-nums;
  }

  b {
    color: var(--text);
  }

  .tag {
    padding-block: 0.15rem;
    background: var(--accent);
    color: var(--on-accent);
  }

  @media (min-width: 60rem) {
    aside {
      position: sticky;
      top: 0;
      z-index: 2;
    }
  }
</style>
