<script lang="ts">
  import { untrack } from 'svelte'
  import type { ViewProps } from 'svelte-switchyard'
  import PageHeader from '../../shared/components/PageHeader.svelte'
  import ConfirmLeave from '../components/ConfirmLeave.svelte'
  import RefuseSwitch from '../components/RefuseSwitch.svelte'
  import { editCity } from '../data/edits.js'

  const { router, params, data }: ViewProps<'editCity'> = $props()

  // The form starts from the city as it is now, and nothing may overwrite what is being typed.
  const city = untrack(() => data)
  let name = $state(city.name)
  let population = $state(city.population)
  let isSubmitted = $state(false)

  const isDirty = $derived(!isSubmitted && (name !== city.name || population !== city.population))

  const leave = () => router.backOr({ name: 'city', params })

  function save(event: SubmitEvent): void {
    event.preventDefault()
    if (isSubmitted) return
    if (isDirty) {
      editCity(city, { name: name.trim(), population }).catch((error) => router.report(error))
    }
    isSubmitted = true
    leave()
  }
</script>

<PageHeader
  title="Edit {city.name}"
  subtitle="A change shows at once, and is taken back if the server refuses it."
/>

<form class="card" onsubmit={save}>
  <label>
    Name
    <input required maxlength="80" pattern=".*\S.*" autocomplete="off" bind:value={name} />
  </label>
  <label>
    Population
    <input required type="number" min="0" max="999999999" bind:value={population} />
  </label>
  <RefuseSwitch />
  <div class="actions">
    <button class="button primary">Save</button>
    <button class="button" type="button" onclick={leave}>Cancel</button>
  </div>
</form>

<ConfirmLeave {isDirty} />

<style>
  form {
    display: grid;
    gap: 1.25rem;
    max-width: 32rem;
    padding: 1.25rem;
  }

  label {
    display: grid;
    gap: 0.3rem;
    font-weight: 600;
  }

  input {
    font-weight: normal;
  }
</style>
