<script>
  import { PersistedStore } from 'svelte-switchyard'

  const settings = new PersistedStore('settings', { name: 'nobody' })
</script>

<label>Name <input bind:value={$settings.name} /></label>
<output>{settings.current.name}</output>
