<script>
  const { params } = $props()

  function check(id) {
    if (id === 'bad') throw new Error('Cannot draw <b>this</b>')
    return id
  }
</script>

<p>fragile {check(params.id)}</p>
