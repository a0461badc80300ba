<!-- @component Shows its route's label, and writes what happens to it in the route's `log`. -->
<script>
  import { getContext, onMount, untrack } from 'svelte'
  import { Viewport } from 'svelte-switchyard'

  const given = $props()
  const { label, log, onInit, onChange, outlets = [] } = untrack(() => given.props)
  const theme = getContext('theme')
  untrack(() => onInit?.(given))

  onMount(() => {
    log?.push(`+${label}`)
    return () => log?.push(`-${label}`)
  })
  for (const name of ['params', 'urlQuery', 'props', 'data']) {
    $effect(() => void onChange?.(name, given[name]))
  }
</script>

<section data-label={label}>
  {[label, ...Object.values(given.params), given.data, theme].filter(Boolean).join(' ')}
  {#each outlets as name (name)}
    [<Viewport name={name || undefined} />]
  {/each}
</section>
