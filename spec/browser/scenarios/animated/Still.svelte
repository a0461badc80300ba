<script>
  const { props, params } = $props()
</script>

<div style="height: 4000px">
  <h1 style="margin: 0 0 1500px; height: 50px">{[props.title, params.id].join(' ').trim()}</h1>
  <h2 id="anchor">Anchor</h2>
</div>
