<script lang="ts">
  import Message from '../../shared/components/Message.svelte'
  import { signIn } from '../data.js'
  import { isSaved } from '../notice.js'

  let name = $state('Ada')
  let isWaiting = $state(false)

  // The router revalidates on the session, and this route's guard then sends the user on.
  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault()
    if (isWaiting) return
    isWaiting = true
    await isSaved(signIn(name), 'You are not signed in.')
    isWaiting = false
  }
</script>

<Message
  icon="lock"
  title="Sign in to the guide"
  text="Any name will do, and there is no password. Your favourites and notes last until the server stops."
>
  <form onsubmit={submit}>
    <input aria-label="Your name" required maxlength="30" autocomplete="off" bind:value={name} />
    <button class="button primary" aria-disabled={isWaiting}>Sign in</button>
  </form>
</Message>

<style>
  form {
    display: flex;
    gap: 0.6rem;
  }
</style>
