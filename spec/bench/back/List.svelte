<script>
  const rows = Array.from({ length: 2000 }, (_, id) => ({ id, votes: (id * 7919) % 1000 }))
</script>

<h1>List</h1>
<ul>
  {#each rows as { id, votes } (id)}
    <li>
      <input type="checkbox" aria-label="Select issue {id}" />
      <a href="/issues/{id}">Issue {id}</a>
      <span>opened by user {id % 97}</span>
      <b>{votes} votes</b>
    </li>
  {/each}
</ul>

<style>
  li {
    display: flex;
    gap: 1em;
    padding: 0.5em;
  }
</style>
