<!-- @component A map with a caption, which says what its dots and its pins stand for. -->
<script lang="ts">
  import type { Snippet } from 'svelte'

  const { dots, pins, children }: { dots: string; pins: string; children: Snippet } = $props()
</script>

<figure class="card">
  {@render children()}
  <figcaption class="muted">
    <span style:--key="var(--dot)">{dots}</span>
    <span style:--key="var(--pin)">{pins}</span>
  </figcaption>
</figure>

<style>
  figcaption {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1.25rem;
    padding: 0.6rem 1rem;
    border-top: 1px solid var(--line);
  }

  span::before {
    content: '';
    display: inline-block;
    width: 0.55rem;
    height: 0.55rem;
    margin-right: 0.45rem;
    border-radius: 50%;
    background: var(--key);
  }
</style>
