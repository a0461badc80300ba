<script lang="ts">
  import { cities } from '../data/cities.js'
  import { formatCities, formatNumber } from '../format.js'
  import Message from './Message.svelte'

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
