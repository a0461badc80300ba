<script lang="ts">
  import { ErrorRecovery, PageMeta, Viewport } from 'svelte-switchyard'
  import Message from '../shared/components/Message.svelte'
  import ProgressBar from '../shared/components/ProgressBar.svelte'
  import SiteFooter from '../shared/components/SiteFooter.svelte'
  import Toast from '../shared/components/Toast.svelte'
  import Breadcrumbs from './components/Breadcrumbs.svelte'
  import DownloadProgress from './components/DownloadProgress.svelte'
  import SiteHeader from './components/SiteHeader.svelte'
  import { router } from './router.js'

  const meta = new PageMeta(router)
  const recovery = new ErrorRecovery(router, {
    strategy: 'showError',
    onError(error) {
      // The Viewport shows the error of a failed page, so the toast is for all others.
      if (error === $router.error) recovery.clear()
    },
  })
</script>

<SiteHeader />

<main id="content">
  <ProgressBar isActive={$router.isLoading} />
  <Breadcrumbs trail={$meta.breadcrumbs} />
  <Viewport {router}>
    {#snippet loading()}
      <DownloadProgress />
    {/snippet}

    {#snippet error(error, retry)}
      {#if $router.pending}
        <DownloadProgress />
      {:else}
        <Message icon="alert" title="Something went wrong" text={error.message}>
          <button class="button primary" onclick={retry}>Try again</button>
        </Message>
      {/if}
    {/snippet}
  </Viewport>
</main>

<SiteFooter />
<Toast text={$recovery?.message} ondismiss={() => recovery.clear()} />
