<script>
  import User from '$lib/User.svelte'

  let { params } = $props()
</script>

<User {params} />
