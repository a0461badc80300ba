<script>
  import Content from './Content.svelte'

  const { params } = $props()
</script>

<Content kind="post" id={params.id} />
