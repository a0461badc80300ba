<script>
  const { params } = $props()
</script>

<h1>{params.dish}, {params.step === null ? 'all steps' : `step ${params.step}`}</h1>
