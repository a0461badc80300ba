<script lang="ts">
  import { RouteLink } from 'svelte-switchyard'
  import { router } from './router.js'
  import { todos } from './todos.js'
  import { isActive, isCompleted } from './TodoStore.js'

  const activeCount = todos.get(isActive).total
</script>

<div class="footer">
  <span class="todo-count" role="status">
    <strong>{$activeCount}</strong>
    {$activeCount === 1 ? 'item' : 'items'} left
  </span>

  <nav aria-label="Filters">
    <ul class="filters">
      {#each $router.routes as { name, props } (name)}
        <li><RouteLink {router} to={name} activeClass="selected">{props.label}</RouteLink></li>
      {/each}
    </ul>
  </nav>

  {#if $activeCount < todos.size}
    <button class="clear-completed" onclick={() => todos.remove(isCompleted)}>
      Clear completed
    </button>
  {/if}
</div>
