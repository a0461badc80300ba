<!-- @component Keeps the place of rows that are on their way. -->
<script lang="ts">
  const { rows, height = '2.7rem' }: { rows: number; height?: string } = $props()
</script>

<div class="rows" aria-hidden="true">
  {#each { length: rows }, index (index)}
    <div style:height><span style:width="{30 + ((index * 17) % 35)}%"></span></div>
  {/each}
</div>

<style>
  span {
    height: 0.7rem;
    border-radius: 1rem;
    background: var(--line);
  }
</style>
