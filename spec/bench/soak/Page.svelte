<script>
  import { onMount } from 'svelte'
  import { RouteLink, whileShown } from 'svelte-switchyard'

  const { router } = $props()

  onMount(() => router.addBeforeLeaveHook(() => true, { isDirty: () => true }))
  whileShown(() => {
    const onResize = () => {}
    addEventListener('resize', onResize)
    return () => removeEventListener('resize', onResize)
  })
</script>

<h1>{$router.location.path}</h1>
<RouteLink to="user" params={{ uid: 1 }} preload="intent">By intent</RouteLink>
<RouteLink to="album" params={{ uid: 1, aid: 1 }} preload="visible">When visible</RouteLink>
<div data-scroll-key="list" style:height="2000px"></div>
<p id="end">The end</p>
