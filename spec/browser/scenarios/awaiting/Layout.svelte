<script>
  import { Viewport } from 'svelte-switchyard'
  import { gates } from '../app/gates.js'

  const { params } = $props()
  const fetchName = (team) => gates.pass('team').then(() => `Team ${team}`)
</script>

<header>{await fetchName(params.team)}</header>
<Viewport />
