<script>
  import { Viewport } from 'svelte-switchyard'

  const { params } = $props()
</script>

<h2>Team {params.team}</h2>
<Viewport />
