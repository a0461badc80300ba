<script lang="ts">
  import type { ViewProps } from 'svelte-switchyard'

  interface Props extends ViewProps<'about'> {
    heading?: string
  }

  const { data, heading }: Props = $props()
</script>

<h1>{heading ?? data}</h1>
