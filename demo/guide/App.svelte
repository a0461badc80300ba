<script lang="ts">
  import { PageMeta, Viewport } from 'svelte-switchyard'
  import Message from '../shared/components/Message.svelte'
  import ProgressBar from '../shared/components/ProgressBar.svelte'
  import SiteFooter from '../shared/components/SiteFooter.svelte'
  import Toast from '../shared/components/Toast.svelte'
  import NetworkBar from './components/NetworkBar.svelte'
  import SiteHeader from './components/SiteHeader.svelte'
  import { notice, reasonOf } from './notice.js'
  import { router } from './router.js'

  new PageMeta(router)
</script>

<SiteHeader />
<NetworkBar />

<main id="content">
  <ProgressBar isActive={$router.isLoading} />
  <Viewport {router}>
    {#snippet loading()}
      <h1 class="visually-hidden">Loading…</h1>
    {/snippet}

    {#snippet error(error, retry)}
      <Message icon="alert" title="This page did not load" text={reasonOf(error)}>
        <button class="button primary" onclick={retry}>Try again</button>
      </Message>
    {/snippet}
  </Viewport>
</main>

<SiteFooter>The sample notes and their authors are made up.</SiteFooter>
<Toast text={$notice} ondismiss={() => notice.set(undefined)} />
