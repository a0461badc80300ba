<script lang="ts">
  import { RouteLink, type ViewProps } from 'svelte-switchyard'

  const { router }: Pick<ViewProps, 'router'> = $props()
</script>

<h1>Not found</h1>
<p>There is nothing at <code>{$router.location.path}</code>.</p>
<RouteLink to="home">All posts</RouteLink>
