<script lang="ts">
  import type { ViewProps } from 'svelte-switchyard'

  const { params }: Omit<ViewProps<'shell'>, 'data'> = $props()
</script>

<h1>{params.locale}</h1>
