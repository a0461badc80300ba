<script lang="ts">
  import { Viewport } from 'svelte-switchyard'
  import Footer from './Footer.svelte'
  import NewTodo from './NewTodo.svelte'
  import { router } from './router.js'
  import { storage, todos } from './todos.js'
  import UndoButtons from './UndoButtons.svelte'

  const statusTexts = {
    loading: 'Loading…',
    saving: 'Saving…',
    saved: 'Saved in this browser',
    error: 'Not saved: this browser’s storage is not working',
  }
</script>

<main>
  <div class="todoapp">
    <h1>todos</h1>
    <NewTodo />
    <Viewport {router} />
    {#if todos.size}<Footer />{/if}
  </div>
  <UndoButtons />
</main>

<footer class="info">
  <p>Double-click a todo to edit it, or press Enter on its checkbox</p>
  <p>{statusTexts[$storage.status]}</p>
  <p>
    A <a href="/">demo</a> of svelte-switchyard, after <a href="https://todomvc.com/">TodoMVC</a>
  </p>
</footer>
