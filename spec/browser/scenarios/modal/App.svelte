<script>
  import { fade } from 'svelte/transition'
  import { ModalViewport, Viewport } from 'svelte-switchyard'

  const { router } = $props()
  const { transition, attributes } = fixture

  let hasDialog = $state(true)
  window.removeDialog = () => (hasDialog = false)
</script>

<main out:fade={{ duration: fixture.hasShell ? 100 : 0 }}><Viewport {router} {transition} /></main>
{#if hasDialog}
  <ModalViewport
    {router}
    {transition}
    class="sheet"
    style="width: 400px; max-height: 400px; padding: 40px"
    onclose={({ target }) => window.log.push(`closed ${target.returnValue}`.trim())}
    {...attributes}
  />
{/if}
