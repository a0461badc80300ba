<script>
  import { QueryClientProvider } from '@tanstack/svelte-query'
  import Issues from './Issues.svelte'

  let { client, ...props } = $props()
</script>

<QueryClientProvider {client}>
  <Issues {...props} />
</QueryClientProvider>
