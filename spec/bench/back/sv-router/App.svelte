<script>
  import { createRouter, Router } from 'sv-router'
  import Issue from '../Issue.svelte'
  import List from '../List.svelte'

  createRouter({ '/': List, '/issues/:id': Issue })
</script>

<main><Router /></main>
