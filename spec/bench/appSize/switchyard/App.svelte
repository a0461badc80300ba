<script>
  import { RouteLink, Router, Viewport } from 'svelte-switchyard'
  import About from '../pages/About.svelte'
  import Home from '../pages/Home.svelte'
  import User from '../pages/User.svelte'

  const router = new Router({
    routes: {
      home: { path: '/', component: Home },
      about: { path: '/about', component: About },
      user: { path: '/users/:id', component: User },
    },
  })
</script>

<RouteLink {router} to="home">Home</RouteLink>
<RouteLink {router} to="about">About</RouteLink>
<RouteLink {router} to="user" params={{ id: '7' }}>User</RouteLink>

<Viewport {router} />
