<!-- @component Says which level it is and what it has been given, and has a leave hook. -->
<script>
  import { onMount } from 'svelte'
  import { Viewport } from 'svelte-switchyard'

  const { router, props, params, data } = $props()

  onMount(() => router.addBeforeLeaveHook(props.mayLeave))
</script>

<section data-level={JSON.stringify({ name: props.name, params, data })}><Viewport /></section>
