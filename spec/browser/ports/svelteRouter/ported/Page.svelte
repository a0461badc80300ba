<script>
  const { props } = $props()
</script>

<h1>{props.heading}</h1>
