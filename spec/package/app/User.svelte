<script lang="ts">
  import type { ViewProps } from 'svelte-switchyard'
  import { renames, users } from './state.js'

  let { params }: ViewProps<'user'> = $props()
  const user = $derived(users.get(params.uid))

  function rename() {
    users.update((row) => ({ ...row, name: 'Anna' }), params.uid)
    renames.update((count) => count + 1)
  }
</script>

<h1>{user.current?.name}</h1>
<button onclick={rename}>Rename</button>
