<script>
  const { params } = $props()
</script>

<h1>{params.dish}, {params.step === undefined ? 'all steps' : `step ${params.step}`}</h1>
