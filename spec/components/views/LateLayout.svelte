<!-- @component A layout that draws its Viewport once its route's `ready` has resolved. -->
<script>
  import { Viewport } from 'svelte-switchyard'

  const { props } = $props()
</script>

{#await props.ready then}
  <Viewport />
{/await}
