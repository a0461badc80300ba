<script>
  import { link, Viewport } from 'svelte-switchyard'

  const { data } = $props()
</script>

<nav use:link><a href="/">Home, from {data[0]}</a></nav>
<Viewport />
<aside><Viewport name="side" /></aside>
