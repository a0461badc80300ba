<script>
  import { link, RouteLink } from 'svelte-switchyard'

  let { data } = $props()
</script>

<h1>{data.name}</h1>
<RouteLink to="user" params={{ uid: data.id }}>Profile</RouteLink>
<RouteLink to="user" params={{ uid: data.friend }}>Friend</RouteLink>
<a href="/" use:link>Home</a>
