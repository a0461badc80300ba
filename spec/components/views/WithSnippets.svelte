<script>
  import { Viewport } from 'svelte-switchyard'

  const { router } = $props()
</script>

<Viewport {router}>
  {#snippet loading()}wait{/snippet}
  {#snippet error(error, retry)}<button onclick={retry}>
      oops {error.code ?? error.message}
    </button>{/snippet}
  {#snippet fallback()}lost{/snippet}
</Viewport>
