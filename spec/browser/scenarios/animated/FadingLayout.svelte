<script>
  import Layout from './Layout.svelte'
  import { outro } from './outro.js'

  const { params } = $props()
</script>

<div out:outro><Layout {params} /></div>
