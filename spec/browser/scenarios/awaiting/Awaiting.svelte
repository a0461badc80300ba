<script>
  import { gates } from '../app/gates.js'

  const { params } = $props()

  async function fetchName(id) {
    await gates.pass('user')
    if (id === 'nobody') throw new Error('No such user')
    return `User ${id}`
  }
  const name = $derived(await fetchName(params.id))
</script>

<svelte:head><title>Title of {name}</title></svelte:head>

<div style="height: 4000px">
  <h1 style="margin: 0 0 1500px; height: 50px">{name}</h1>
  <h2 id="anchor" style="margin: 0">Anchor</h2>
</div>
