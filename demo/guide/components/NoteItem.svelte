<script lang="ts">
  import Icon from '../../shared/components/Icon.svelte'
  import { formatDate } from '../../shared/format.js'
  import { notes, session } from '../data.js'
  import { isSaved } from '../notice.js'
  import type { Note } from '../types.js'
  import NoteForm from './NoteForm.svelte'

  const { note, onremove }: { note: Note; onremove: () => void } = $props()

  let isEditing = $state(false)
  let text = $state('')
  let editButton = $state<HTMLElement>()

  function edit(): void {
    if (!isEditing) text = note.text
    isEditing = true
  }

  function close(): void {
    isEditing = false
    editButton?.focus()
  }

  async function save(): Promise<void> {
    const write = notes.update(note.id, { text: text.trim() })
    close()
    // After a refusal the form comes back with what was typed.
    if (!(await isSaved(write, 'Your note was not changed.'))) isEditing = true
  }
</script>

<li>
  <div class="byline">
    <b>{note.author}</b>
    <span class="muted">{formatDate(note.writtenAt)}</span>
    {#if note.author === $session?.name}
      <button
        class="icon-button"
        aria-label="Edit note"
        title="Edit"
        bind:this={editButton}
        onclick={edit}
      >
        <Icon name="edit" size={16} />
      </button>
      <button class="icon-button" aria-label="Remove note" title="Remove" onclick={onremove}>
        <Icon name="trash" size={16} />
      </button>
    {/if}
  </div>
  {#if isEditing}
    <NoteForm label="Your note" bind:text onsubmit={save} hasFocus>
      <button class="button" type="button" onclick={close}>Cancel</button>
      <button class="button primary">Save</button>
    </NoteForm>
  {:else}
    <p>{note.text}</p>
  {/if}
</li>

<style>
  li {
    padding: 0.4rem 1rem 0.85rem;
    border-top: 1px solid var(--line);
    font-size: 0.9375rem;
    overflow-wrap: anywhere;
  }

  .byline {
    display: flex;
    align-items: center;
    min-height: 2.25rem;
    margin-right: -0.5rem;
  }

  b {
    font-weight: 600;
  }

  span {
    flex: 1 0 auto;
    margin-left: 0.5rem;
  }

  p {
    white-space: pre-line;
  }
</style>
