<!-- @component While `isDirty`, asks before the user leaves the page or closes the tab. -->
<script lang="ts">
  import { router } from '../router.js'

  const { isDirty }: { isDirty: boolean } = $props()

  let dialog: HTMLDialogElement

  function ask(): Promise<boolean> {
    dialog.returnValue = ''
    dialog.showModal()
    return new Promise((resolve) => {
      dialog.addEventListener('close', () => resolve(dialog.returnValue === 'leave'), {
        once: true,
      })
    })
  }

  $effect(() => router.addBeforeLeaveHook(() => !isDirty || ask(), { isDirty: () => isDirty }))
</script>

<dialog class="card" aria-labelledby="leave-title" bind:this={dialog}>
  <form method="dialog">
    <h2 id="leave-title">Discard your changes?</h2>
    <p>You have changes that are not saved yet.</p>
    <div class="actions">
      <button class="button primary" value="stay">Keep editing</button>
      <button class="button" value="leave">Discard</button>
    </div>
  </form>
</dialog>

<style>
  dialog {
    padding: 1.5rem;
    color: inherit;
    box-shadow: var(--shadow);
  }

  dialog::backdrop {
    background: #00000080;
  }

  h2 {
    font-size: 1.2rem;
  }

  p {
    margin: 0.25rem 0 1.25rem;
    color: var(--muted);
  }
</style>
