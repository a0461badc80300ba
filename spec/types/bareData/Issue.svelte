<script lang="ts">
  import type { ViewProps } from 'svelte-switchyard'

  const { data, params }: ViewProps<'issue'> = $props()
</script>

<h1>{params.id}: {data.title}</h1>
