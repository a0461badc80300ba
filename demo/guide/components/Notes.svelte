<!-- @component A city's travel notes, as an endless list under a form that adds one. -->
<script lang="ts">
  import type { RemoteList } from 'svelte-switchyard/remote'
  import { notes } from '../data.js'
  import { isSaved } from '../notice.js'
  import type { City, Note } from '../types.js'
  import ListStatus from './ListStatus.svelte'
  import NoteForm from './NoteForm.svelte'
  import NoteItem from './NoteItem.svelte'
  import Skeleton from './Skeleton.svelte'

  const { city, list }: { city: City; list: RemoteList<Note> } = $props()

  let text = $state('')
  let heading: HTMLElement

  async function add(): Promise<void> {
    const input = { cityId: city.id, text: text.trim() }
    text = ''
    if (await isSaved(notes.create(input), 'Your note was not added.')) return
    text = `${input.text}\n${text}`.trim()
  }

  function remove(note: Note): void {
    void isSaved(notes.remove(note.id), 'Your note was not removed.')
    // The button that has the focus goes with the note.
    heading.focus({ preventScroll: true })
  }

  /** Asks for the next page as `end` nears the window. A failure shows as the list's `error`. */
  function loadMore(end: Element) {
    const observer = new IntersectionObserver(
      (entries) => entries.at(-1)?.isIntersecting && list.more(),
      { rootMargin: '200px' },
    )
    observer.observe(end)
    return () => observer.disconnect()
  }
</script>

<section class="card" aria-label="Travel notes">
  <h2 tabindex="-1" bind:this={heading}>
    Travel notes {#if $list.total}<span class="tag">{$list.total}</span>{/if}
  </h2>
  <div class="add">
    <NoteForm label="Write a note on {city.name}" bind:text onsubmit={add}>
      <button class="button primary">Add note</button>
    </NoteForm>
  </div>

  <ol>
    {#each $list.rows as note (notes.keyOf(note))}
      <NoteItem {note} onremove={() => remove(note)} />
    {/each}
  </ol>

  <ListStatus state={$list} onretry={list.refresh} />
  {#if $list.status === 'loading'}
    <Skeleton rows={3} height="5rem" />
  {:else if $list.hasMore && !$list.error}
    <!-- Each page brings a new end, which may be in the window already. -->
    {#key $list.rows.length}
      <div {@attach loadMore}><Skeleton rows={1} height="5rem" /></div>
    {/key}
  {:else if $list.status === 'ready' && !$list.rows.length}
    <p class="empty">Nobody has written about {city.name} yet.</p>
  {/if}
</section>

<style>
  .add {
    padding: 0 1rem 1rem;
  }

  .tag {
    margin-left: 0.25rem;
    vertical-align: 0.1em;
  }

  .empty {
    border-top: 1px solid var(--line);
  }
</style>
