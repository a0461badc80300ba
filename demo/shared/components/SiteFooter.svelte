<script lang="ts">
  import type { Snippet } from 'svelte'

  /** The children are further credits. */
  const { children }: { children?: Snippet } = $props()

  const licence = 'https://creativecommons.org/licenses/by/4.0/'
</script>

<footer class="muted">
  <p>A <a href="/">demo</a> of svelte-switchyard.</p>
  <p>
    City data from <a href="https://www.geonames.org/">GeoNames</a>, under
    <a href={licence}>CC BY 4.0</a>.
    {@render children?.()}
  </p>
</footer>

<style>
  footer {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem 2rem;
    justify-content: space-between;
    padding: 1.25rem var(--gutter);
    border-top: 1px solid var(--line);
  }
</style>
