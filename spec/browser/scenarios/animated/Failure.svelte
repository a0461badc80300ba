<script>
  import { outro } from './outro.js'

  const { error } = $props()
</script>

<h1 out:outro>{error.message}</h1>
