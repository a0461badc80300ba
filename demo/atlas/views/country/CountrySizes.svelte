<script lang="ts">
  import type { ViewProps } from 'svelte-switchyard'
  import BarChart from '../../components/BarChart.svelte'
  import { citiesByCountry } from '../../data/cities.js'

  const { data: country }: ViewProps<'countrySizes'> = $props()

  const SIZES = [
    { name: '1 million or more', from: 1_000_000, below: Infinity },
    { name: '250,000 to 1 million', from: 250_000, below: 1_000_000 },
    { name: '50,000 to 250,000', from: 50_000, below: 250_000 },
    { name: '10,000 to 50,000', from: 10_000, below: 50_000 },
    { name: '2,500 to 10,000', from: 2_500, below: 10_000 },
    { name: 'Under 2,500', from: 1, below: 2_500 },
    { name: 'Unknown', from: 0, below: 1 },
  ]

  const cities = $derived(citiesByCountry.get(country.code))
  const bars = $derived(
    SIZES.map(({ name, from, below }) => ({
      name,
      count: $cities.filter(({ population }) => population >= from && population < below).length,
    })),
  )
</script>

<section class="card">
  <h2>Cities by population</h2>
  <BarChart {bars}>
    {#snippet label({ name })}{name}{/snippet}
  </BarChart>
</section>
