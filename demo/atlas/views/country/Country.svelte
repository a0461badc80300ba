<!-- @component The layout of a country's tabs. It stays mounted while they change. -->
<script lang="ts">
  import { RouteLink, Viewport, type ViewProps } from 'svelte-switchyard'
  import Columns from '../../../shared/components/Columns.svelte'
  import PageHeader from '../../../shared/components/PageHeader.svelte'
  import { formatCities, formatNumber } from '../../../shared/format.js'
  import { citiesByCountry } from '../../data/cities.js'

  const { params, data: country }: ViewProps<'country'> = $props()

  const cities = $derived(citiesByCountry.get(country.code))
  const people = $derived($cities.reduce((sum, city) => sum + city.population, 0))
</script>

<PageHeader
  title={country.name}
  subtitle="{formatNumber(people)} people in {formatCities(country.cityCount)}"
/>

<nav aria-label="Country">
  <RouteLink to="countryCities" {params} exact>Cities</RouteLink>
  <RouteLink to="countrySizes" {params}>Sizes</RouteLink>
</nav>

<Columns>
  <Viewport />
  {#snippet side()}
    <Viewport name="side" />
  {/snippet}
</Columns>

<style>
  nav {
    display: flex;
    gap: 1.5rem;
    margin: -0.5rem 0 1.25rem;
    box-shadow: inset 0 -1px var(--line);
  }

  nav :global(a) {
    padding: 0.5rem 0.15rem;
    border-bottom: 2px solid transparent;
    color: var(--muted);
    font-weight: 600;
    text-decoration: none;
  }

  nav :global(a:hover) {
    color: var(--text);
  }

  nav :global(a.active) {
    border-color: var(--accent);
    color: var(--accent);
  }
</style>
