<script lang="ts">
  import Message from '../components/Message.svelte'
</script>

<Message icon="alert" title="This page did not load" text="Check your connection, then try again.">
  <!-- A browser may remember a failed import for as long as the page lives, hence a reload. -->
  <button class="button primary" onclick={() => location.reload()}>Try again</button>
</Message>
