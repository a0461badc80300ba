<script>
  import Content from './Content.svelte'

  const { params } = $props()
</script>

<Content kind="user" id={params.id} />
