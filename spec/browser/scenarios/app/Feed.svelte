<script>
  import { onMount } from 'svelte'
  import { gates } from './gates.js'

  const { router, props } = $props()
  let hasRows = $state(false)

  onMount(async () => {
    const release = props.holds && router.hold()
    await gates.pass('rows')
    hasRows = true
    if (release) release()
  })
</script>

<div style="height: 1200px"><h1>Feed</h1></div>
{#if hasRows}
  <div id="rows" style="height: 4000px">Rows</div>
{/if}
