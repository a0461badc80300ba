<script lang="ts">
  import { RouteLink, type ViewProps } from 'svelte-switchyard'

  const { data: post }: ViewProps<'post'> = $props()
</script>

<article>
  <h1>{post.title}</h1>
  <time>{post.date}</time>
  <p>{post.text}</p>
</article>

<RouteLink to="home">All posts</RouteLink>
