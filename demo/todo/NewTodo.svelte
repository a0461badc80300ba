<script lang="ts">
  import { todos } from './todos.js'

  let title = $state('')

  function add(event: SubmitEvent): void {
    event.preventDefault()
    todos.create(title)
    title = ''
  }
</script>

<form onsubmit={add}>
  <input
    class="new-todo"
    aria-label="New todo"
    placeholder="What needs to be done?"
    bind:value={title}
    {@attach (input) => input.focus()}
  />
</form>
