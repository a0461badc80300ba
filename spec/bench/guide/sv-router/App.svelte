<script>
  import { QueryClientProvider } from '@tanstack/svelte-query'
  import { Router } from 'sv-router'
  import { FEATURED_ID } from '../api.js'
  import { client } from './data.js'
  import { p } from './router.js'
</script>

<QueryClientProvider {client}>
  <nav>
    <a href={p('/cities/:id', { params: { id: String(FEATURED_ID) } })} data-preload>Featured</a>
  </nav>
  <main><Router /></main>
</QueryClientProvider>
