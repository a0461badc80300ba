<script>
  import { Viewport } from 'svelte-switchyard'
</script>

<Viewport>
  {#snippet fallback()}no child{/snippet}
</Viewport>
<Viewport name="side">
  {#snippet fallback()}no side{/snippet}
</Viewport>
