<script lang="ts">
  import { link, type Breadcrumb } from 'svelte-switchyard'
  import { router } from '../router.js'

  const { trail }: { trail: readonly Breadcrumb[] } = $props()
</script>

{#if trail.length > 1}
  <nav class="muted" aria-label="Breadcrumb">
    <ol use:link={router}>
      {#each trail as { label, path }, index (index)}
        {#if index < trail.length - 1}
          <li><a class="quiet" href={path}>{label}</a></li>
        {:else}
          <li aria-current="page">{label}</li>
        {/if}
      {/each}
    </ol>
  </nav>
{/if}

<style>
  ol {
    display: flex;
    flex-wrap: wrap;
    margin-bottom: 0.5rem;
    overflow-wrap: anywhere;
  }

  li + li::before {
    content: '/' / '';
    margin: 0 0.5rem;
    opacity: 0.6;
  }
</style>
