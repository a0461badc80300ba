<script lang="ts">
  import { undoHistory } from './todos.js'

  function onkeydown(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z') return
    // Text that is being typed has an undo of its own.
    const { target } = event
    if (target instanceof HTMLInputElement && target.type === 'text' && target.value) return
    event.preventDefault()
    if (event.shiftKey) undoHistory.redo()
    else undoHistory.undo()
  }
</script>

<svelte:window {onkeydown} />

<div>
  <button aria-disabled={!$undoHistory.canUndo} onclick={undoHistory.undo}>Undo</button>
  <button aria-disabled={!$undoHistory.canRedo} onclick={undoHistory.redo}>Redo</button>
</div>

<style>
  div {
    display: flex;
    gap: 10px;
    justify-content: center;
  }

  button {
    padding: 8px 20px;
    border: 1px solid var(--line);
    border-radius: 3px;
    background: var(--paper);
    font-size: 15px;
    cursor: pointer;
  }

  [aria-disabled='true'] {
    opacity: 0.45;
    cursor: default;
  }
</style>
