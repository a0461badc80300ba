<script>
  import Content from '../Content.svelte'
  import { route } from './router.js'
</script>

<Content kind="post" id={route.params.id} />
