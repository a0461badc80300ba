<!-- @component Uses the add-ons as it initialises, and from effects. -->
<script>
  import { getContext } from 'svelte'

  const { params } = $props()
  const { meta, query, onEffect } = getContext('app')

  meta.setBreadcrumb('named', 'Set at once')
  $effect(() => {
    meta.setTitle(`Hello ${params.name}`)
    query.patch({ seen: params.name })
    onEffect()
  })
</script>

<h1>{$meta.title}</h1>
