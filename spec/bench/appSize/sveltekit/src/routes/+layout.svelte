<script>
  let { children } = $props()
</script>

<a href="/">Home</a>
<a href="/about">About</a>
<a href="/users/7">User</a>

{@render children()}
