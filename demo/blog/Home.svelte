<script lang="ts">
  import { RouteLink } from 'svelte-switchyard'
  import { posts } from './posts.js'

  const newestFirst = posts.query({ sort: (a, b) => b.date.localeCompare(a.date) })
</script>

<h1>Latest posts</h1>

{#each $newestFirst as { slug, title, date } (slug)}
  <article>
    <h2><RouteLink to="post" params={{ slug }}>{title}</RouteLink></h2>
    <time>{date}</time>
  </article>
{/each}
