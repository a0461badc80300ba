<script lang="ts">
  import type { Snippet } from 'svelte'

  interface Props {
    title: string
    subtitle: string | Snippet
    /** Controls to show beside the title. */
    children?: Snippet
  }

  const { title, subtitle, children }: Props = $props()
</script>

<header>
  <div>
    <h1>{title}</h1>
    <p>
      {#if typeof subtitle === 'string'}{subtitle}{:else}{@render subtitle()}{/if}
    </p>
  </div>
  {@render children?.()}
</header>

<style>
  header {
    display: flex;
    flex-wrap: wrap;
    gap: 1rem 2rem;
    align-items: end;
    justify-content: space-between;
    margin-bottom: 1.25rem;
  }

  p {
    margin-top: 0.25rem;
    color: var(--muted);
  }
</style>
