<script lang="ts">
  import Message from '../../shared/components/Message.svelte'
  import { formatCities, formatNumber } from '../../shared/format.js'
  import { cities } from '../data/cities.js'

  const { expected } = cities
  const text = $derived(
    $expected ? `${formatNumber(cities.size)} of ${formatCities($expected)}` : 'Connecting…',
  )
</script>

<Message icon="globe" title="Loading the atlas" {text}>
  <progress aria-label="Cities loaded" value={cities.size} max={$expected}></progress>
</Message>

<style>
  progress {
    width: 17rem;
  }
</style>
