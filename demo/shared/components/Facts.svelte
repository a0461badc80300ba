<script lang="ts">
  const { facts }: { facts: Record<string, string> } = $props()
</script>

<dl>
  {#each Object.entries(facts) as [term, value] (term)}
    <div class="card">
      <dt class="muted">{term}</dt>
      <dd>{value}</dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 0.75rem;
  }

  div {
    padding: 0.75rem 1rem;
  }

  dd {
    font-size: clamp(1rem, 4vw, 1.25rem);
    font-weight: 650;
    letter-spacing: -0.01em;
  }
</style>
