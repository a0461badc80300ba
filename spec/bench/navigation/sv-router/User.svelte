<script>
  import Content from '../Content.svelte'
  import { route } from './router.js'
</script>

<Content kind="user" id={route.params.id} />
