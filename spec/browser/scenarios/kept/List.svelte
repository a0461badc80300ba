<script>
  import { onMount } from 'svelte'
  import { fade } from 'svelte/transition'
  import { RouteLink, whileShown } from 'svelte-switchyard'

  const { router, params } = $props()
  const { app, meta } = window
  const { unread } = app

  let choice = $state('a')

  onMount(() => {
    app.log.push(`mount ${params.id}`)
    return () => app.log.push(`destroy ${params.id}`)
  })
  onMount(() => router.addBeforeLeaveHook(() => app.mayLeave))
  whileShown(() => {
    app.shown = document.getElementById('end').offsetTop > 0 && params.id
    return () => (app.shown = null)
  })
  $effect(() => meta?.setTitle(`List ${params.id} (${$unread})`))
</script>

<svelte:head><title>List {params.id}</title></svelte:head>

<h1>List {params.id}</h1>
<section out:fade={{ duration: 50 }}>
  <label for="note">Note</label>
  <input id="note" autocomplete="on" />
  <input type="radio" name="choice" value="a" bind:group={choice} />
  <input type="radio" name="choice" value="b" bind:group={choice} />
  <div id="plain" style="height: 100px; overflow: auto"><p style="height: 900px">Plain</p></div>
  <div id="keyed" data-scroll-key="keyed" style="height: 100px; overflow: auto">
    <p style="height: 900px">Keyed</p>
  </div>
  <p style="margin: 1500px 0"><RouteLink id="open" to="detail">Open</RouteLink></p>
  <h2 id="end" style="margin: 0 0 2000px">End of {params.id}</h2>
</section>
