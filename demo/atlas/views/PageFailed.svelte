<script lang="ts">
  import type { ViewProps } from 'svelte-switchyard'
  import Message from '../../shared/components/Message.svelte'

  const { router }: Pick<ViewProps, 'router'> = $props()
</script>

<Message icon="alert" title="This page did not load" text="Check your connection, then try again.">
  <button class="button primary" onclick={() => router.revalidate()}>Try again</button>
</Message>
