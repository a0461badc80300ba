<script>
  import { Computed, PersistedStore } from 'svelte-switchyard'

  const DEFAULTS = { name: '', look: { isDark: false } }
  const settings = new PersistedStore('settings', DEFAULTS)

  let greeting = $state('Hello')
  const welcome = new Computed(() => `${greeting}, ${settings.get().name || 'stranger'}`)
</script>

<label>Name <input bind:value={$settings.name} /></label>
<label>Dark <input type="checkbox" bind:checked={$settings.look.isDark} /></label>
<output>{$welcome}</output>

<button onclick={() => settings.set({ ...DEFAULTS })}>Sign out</button>
<button onclick={settings.reset}>Reset</button>
<button onclick={() => (greeting = 'Hi')}>Be brief</button>
