<script>
  const { params, urlQuery } = $props()

  const size = $derived(Object.keys(urlQuery).length ? [urlQuery.size].flat().at(-1) : 'any')
  let waterings = $state(0)
</script>

<h1>{params.name}, size {size}</h1>
<button onclick={() => waterings++}>Watered {waterings}</button>
