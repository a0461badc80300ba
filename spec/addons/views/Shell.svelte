<script>
  import { setContext, untrack } from 'svelte'
  import { Viewport } from 'svelte-switchyard'

  const app = $props()
  const { router, meta, access } = untrack(() => setContext('app', app))
</script>

<nav>{meta.current.breadcrumbs.map(({ label }) => label).join()}</nav>
{#if access.has({ all: ['edit'] })}<button>Edit</button>{/if}
<Viewport {router} />
