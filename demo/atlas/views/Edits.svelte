<script lang="ts">
  import { RouteLink, type ViewProps } from 'svelte-switchyard'
  import Message from '../../shared/components/Message.svelte'
  import PageHeader from '../../shared/components/PageHeader.svelte'
  import { formatCities, formatPopulation } from '../../shared/format.js'
  import CityLink from '../components/CityLink.svelte'
  import RefuseSwitch from '../components/RefuseSwitch.svelte'
  import type { CityValues } from '../data/city.js'
  import { edits, revertEdit, type Edit } from '../data/edits.js'

  const { router }: ViewProps<'edits'> = $props()

  const describe = ({ name, population }: CityValues) => `${name}, ${formatPopulation(population)}`
  const revert = (edit: Edit) => revertEdit(edit).catch((error) => router.report(error))
</script>

{#if $edits.length}
  <PageHeader title="Your edits" subtitle="{formatCities($edits.length)}, kept in this browser" />
  <div class="card">
    <p><RefuseSwitch /></p>
    <ul class="rows" aria-label="Edits">
      {#each $edits as edit (edit.id)}
        <li>
          <div>
            <CityLink city={{ id: edit.id, name: edit.values.name }} />
            <span class="muted">{formatPopulation(edit.values.population)}</span>
            <div class="muted">Was {describe(edit.original)}</div>
          </div>
          <button
            class="button"
            aria-label="Revert {edit.values.name}"
            onclick={() => revert(edit)}
          >
            Revert
          </button>
        </li>
      {/each}
    </ul>
  </div>
{:else}
  <Message icon="edit" title="No edits yet" text="The cities that you change will be listed here.">
    <RouteLink class="button primary" to="cities">Browse cities</RouteLink>
  </Message>
{/if}

<style>
  .card {
    max-width: 40rem;
  }

  p {
    padding: 0.85rem 1rem;
  }
</style>
