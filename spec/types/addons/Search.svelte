<script lang="ts">
  import { access, query } from './router.js'
</script>

<input bind:value={$query.q} disabled={!access.has({ any: ['read'] })} />
<button onclick={() => ($query.page = 2)}>Next</button>
<!-- @expect-error not assignable to type 'number' -->
<button onclick={() => ($query.page = 'two')}>Wrong type</button>
<!-- @expect-error 'size' does not exist -->
<input bind:value={$query.size} />
