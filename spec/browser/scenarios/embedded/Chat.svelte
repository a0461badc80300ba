<script>
  const { params, urlQuery } = $props()
  let last

  $effect(() => {
    if (params.room !== 'quiet') last.scrollIntoView({ behavior: urlQuery.behavior })
  })
</script>

<div style="display: flow-root; height: 3000px"><h1>Chat</h1></div>
<div bind:this={last} style="height: 2000px">The last message</div>
