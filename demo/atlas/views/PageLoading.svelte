<script lang="ts">
  import Columns from '../../shared/components/Columns.svelte'
</script>

<h1 class="visually-hidden">Loading…</h1>
<div style:width="14rem" style:height="4rem" style:margin-bottom="1.25rem"></div>
<Columns>
  <div style:height="11rem"></div>
  <div style:height="22rem"></div>
  {#snippet side()}
    <div style:aspect-ratio="4 / 3"></div>
  {/snippet}
</Columns>

<style>
  div {
    border-radius: var(--radius);
    background: var(--line);
    opacity: 0.6;
  }
</style>
