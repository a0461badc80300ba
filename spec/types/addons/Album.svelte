<script module lang="ts">
  import type { LoadEvent, PathParams, ViewProps } from 'svelte-switchyard'

  export const pattern = '/albums/:id'
  export async function load({ params }: LoadEvent<PathParams<typeof pattern>>) {
    return { data: { tracks: [params.id] } }
  }
</script>

<script lang="ts">
  const { params, data }: ViewProps<'album'> = $props()
</script>

<h1>{params.id.trim()}: {data.tracks.join()}</h1>
<!-- @expect-error 'artist' does not exist -->
<p>{data.artist}</p>
