<!-- @component A map whose land is drawn by all the cities in the atlas. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte'
  import DotMap from '../../shared/map/DotMap.svelte'
  import { cities } from '../data/cities.js'

  const props: Omit<ComponentProps<typeof DotMap>, 'land'> = $props()
</script>

<DotMap land={$cities} {...props} />
