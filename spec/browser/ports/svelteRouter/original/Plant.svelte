<script>
  const { params, urlQuery } = $props()

  // svelte-ignore state_referenced_locally
  const size = urlQuery ? urlQuery.size : 'any'
  let waterings = $state(0)
</script>

<h1>{params.name}, size {size}</h1>
<button onclick={() => waterings++}>Watered {waterings}</button>
