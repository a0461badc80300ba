<script lang="ts">
  import type { ViewProps } from 'svelte-switchyard'
  import TodoItem from './TodoItem.svelte'
  import { todos } from './todos.js'
  import { isActive } from './TodoStore.js'

  const { props }: ViewProps<'all' | 'active' | 'completed'> = $props()

  const shown = $derived(todos.query({ where: props.where }))
  const activeCount = todos.get(isActive).total
</script>

<h2 class="visually-hidden">{props.label} todos</h2>

{#if todos.size}
  <div class="main">
    <input
      id="toggle-all"
      class="toggle-all"
      type="checkbox"
      bind:checked={() => $activeCount === 0, (checked) => todos.markAll(checked)}
    />
    <label for="toggle-all">Mark all as complete</label>

    <ul class="todo-list" aria-label="Todos">
      {#each $shown as todo (todo.id)}
        <TodoItem id={todo.id} />
      {/each}
    </ul>
  </div>
{/if}
