<script lang="ts">
  import { tick } from 'svelte'
  import { EditableRow } from 'svelte-switchyard'
  import { todos } from './todos.js'

  const { id }: { id: string } = $props()

  const todo = $derived(new EditableRow(todos, id))

  /** The title as it is being edited. It is saved at the end, so that Escape can drop it. */
  let draft = $state<string>()
  let checkbox = $state<HTMLInputElement>()

  const edit = () => (draft = $todo?.title)

  function finish(): void {
    if (draft !== undefined) todos.rename(id, draft)
    draft = undefined
  }

  async function onkeydown({ key, isComposing }: KeyboardEvent): Promise<void> {
    if (isComposing || (key !== 'Enter' && key !== 'Escape')) return
    if (key === 'Escape') draft = undefined
    finish()
    await tick()
    checkbox?.focus()
  }
</script>

{#if $todo}
  <li class={{ completed: $todo.isCompleted, editing: draft !== undefined }}>
    <div class="view">
      <input
        class="toggle"
        type="checkbox"
        aria-label={$todo.title}
        bind:this={checkbox}
        bind:checked={$todo.isCompleted}
        onkeydown={({ key }) => key === 'Enter' && edit()}
      />
      <!-- svelte-ignore a11y_label_has_associated_control (a double click must not tick the box) -->
      <label ondblclick={edit}>{$todo.title}</label>
      <button class="destroy" aria-label="Delete {$todo.title}" onclick={() => todos.remove(id)}
      ></button>
    </div>
    {#if draft !== undefined}
      <input
        class="edit"
        aria-label="Title"
        bind:value={draft}
        onblur={finish}
        {onkeydown}
        {@attach (input) => input.focus()}
      />
    {/if}
  </li>
{/if}
