<script>
  import About from '../pages/About.svelte'
  import Home from '../pages/Home.svelte'
  import User from '../pages/User.svelte'

  let page = $state('home')
</script>

<button onclick={() => (page = 'home')}>Home</button>
<button onclick={() => (page = 'about')}>About</button>
<button onclick={() => (page = 'user')}>User</button>

{#if page === 'home'}
  <Home />
{:else if page === 'about'}
  <About />
{:else}
  <User params={{ id: '7' }} />
{/if}
