<script>
  const { props } = $props()

  $effect(() => props.setTitle(`Inbox (${props.unread.current})`))
</script>
