<script>
  import { isActiveLink, Router } from 'sv-router'
  import { links } from '../clicks.js'
  import { p } from './router.js'
</script>

<main><Router /></main>
<nav>
  {#each links as { kind, id } (id)}
    <a
      href={p(`/${kind}/:id`, { params: { id: String(id) } })}
      {@attach isActiveLink({ className: 'active' })}
    >
      {kind}
      {id}
    </a>
  {/each}
</nav>
