<script>
  import { outro } from './outro.js'

  const { props } = $props()
</script>

{#if props.title}
  <h1 out:outro|global>{props.title}</h1>
{/if}
