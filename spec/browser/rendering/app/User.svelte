<script>
  import { getContext } from 'svelte'
  import { fade } from 'svelte/transition'
  import { Viewport } from 'svelte-switchyard'

  const { params } = $props()
  const theme = getContext('theme')
</script>

<h1 out:fade={{ duration: 50 }}>User {params.id} in {theme}</h1>
<Viewport>
  {#snippet fallback()}No album{/snippet}
</Viewport>
<Viewport name="side" />
