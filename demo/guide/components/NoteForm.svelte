<script lang="ts">
  import type { Snippet } from 'svelte'

  interface Props {
    label: string
    text: string
    onsubmit: () => void
    hasFocus?: boolean
    /** The form's buttons. */
    children: Snippet
  }

  let { label, text = $bindable(), onsubmit, hasFocus = false, children }: Props = $props()

  function submit(event: SubmitEvent): void {
    event.preventDefault()
    if (text.trim()) onsubmit()
  }
</script>

<form onsubmit={submit}>
  <textarea
    aria-label={label}
    placeholder={label}
    required
    maxlength="500"
    rows="2"
    bind:value={text}
    {@attach (box) => void (hasFocus && box.focus())}></textarea>
  <div class="actions">{@render children()}</div>
</form>

<style>
  form {
    display: grid;
    gap: 0.6rem;
    justify-items: end;
  }

  textarea {
    resize: vertical;
  }
</style>
