<script>
  import { EditableRow } from 'svelte-switchyard'

  const { notes } = $props()

  const first = $derived(new EditableRow(notes, 1))
  const draft = $state({ id: 'draft', text: '', tags: [''] })
  let loose = $derived(notes.peek('loose'))
</script>

<label>Text <input bind:value={$first.text} /></label>
<label>Tag <input bind:value={$first.tags[0]} /></label>
<label>Draft <input bind:value={draft.text} /></label>
<label>Draft's tag <input bind:value={draft.tags[0]} /></label>
<button onclick={() => notes.set(draft)}>Save</button>
<label>
  Loose
  <input
    bind:value={() => loose.text, (text) => (loose.text = text)}
    onchange={() => notes.set(loose)}
  />
</label>
<output>{$notes.map(({ text, tags }) => `${text}/${tags}`).join(' ')}</output>
