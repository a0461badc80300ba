<script lang="ts">
  import type { ViewProps } from 'svelte-switchyard'

  const { params }: Pick<ViewProps<'user'>, 'params'> = $props()
</script>

<h1>{params.uid}</h1>
