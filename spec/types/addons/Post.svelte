<script lang="ts">
  import { RouteLink, type ViewProps } from 'svelte-switchyard'

  const { params, data }: ViewProps<'post'> = $props()
</script>

<h1>{params.slug.trim()}: {data.heading.trim()}</h1>
<!-- @expect-error 'id' does not exist -->
<p>{params.id}</p>

<RouteLink to="/tags/:tag" params={{ tag: 'a' }}>Tag</RouteLink>
<RouteLink to="album" params={{ id: 1 }}>Album</RouteLink>
<!-- @expect-error -->
<RouteLink to="/tags/:tag">No param</RouteLink>
<!-- @expect-error -->
<RouteLink to="/posts/:slug" params={{ slug: 'a' }}>It has a name of its own</RouteLink>
