<script>
  import { Viewport } from 'svelte-switchyard'

  const { params } = $props()
</script>

<h1>Layout {params.team}</h1>
<Viewport transition={fixture.transition} />
