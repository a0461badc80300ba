<script>
  import { createQuery } from '@tanstack/svelte-query'
  import Details from '../Details.svelte'
  import { cityOptions } from './data.js'
  import { route } from './router.js'

  const id = $derived(Number(route.params.id))
  const city = createQuery(() => ({ ...cityOptions(id), enabled: Boolean(id) }))
</script>

{#if city.data}<Details city={city.data} />{:else}<p>Loading…</p>{/if}
