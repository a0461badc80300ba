<script>
  import Details from '../Details.svelte'

  const { data } = $props()
</script>

<Details city={$data.row} />
