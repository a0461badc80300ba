<script lang="ts">
  import Message from '../../shared/components/Message.svelte'
  import { role } from '../data/session.js'
</script>

<Message
  icon="lock"
  title="Sign in to edit"
  text="This is a demo, so there is no account and no password. Your edits stay in this browser."
>
  <!-- The router revalidates on the role, and this route's guard then sends the user on. -->
  <button class="button primary" onclick={() => role.set('editor')}>Sign in as an editor</button>
</Message>
