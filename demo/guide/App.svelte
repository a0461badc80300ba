<script lang="ts">
  import { KeepAlive, PageMeta, Viewport } from 'svelte-switchyard'
  import Message from '../shared/components/Message.svelte'
  import ProgressBar from '../shared/components/ProgressBar.svelte'
  import SiteFooter from '../shared/components/SiteFooter.svelte'
  import Toast from '../shared/components/Toast.svelte'
  import CityDialog from './components/CityDialog.svelte'
  import NetworkBar from './components/NetworkBar.svelte'
  import SiteHeader from './components/SiteHeader.svelte'
  import { notice, reasonOf } from './notice.js'
  import { router } from './router.js'

  new PageMeta(router)
  // Back finds a city's notes as they were: loaded, scrolled, and half written.
  new KeepAlive(router, { routes: ['city'], max: 5 })
</script>

{#snippet error(error: Error, retry: () => void)}
  <Message icon="alert" title="This page did not load" text={reasonOf(error)}>
    <button class="button primary" onclick={retry}>Try again</button>
  </Message>
{/snippet}

{#snippet toast()}
  <Toast text={$notice} ondismiss={() => notice.set(undefined)} />
{/snippet}

<SiteHeader />
<NetworkBar />

<main id="content">
  <ProgressBar isActive={$router.isLoading} />
  <Viewport {router} {error}>
    {#snippet loading()}
      <h1 class="visually-hidden">Loading…</h1>
    {/snippet}
  </Viewport>
</main>

<SiteFooter>The sample notes and their authors are made up.</SiteFooter>

<!-- Nothing outside an open dialog can be read out or clicked, so the toast goes inside. -->
<CityDialog {error}>{@render toast()}</CityDialog>
{#if !$router.location.background}{@render toast()}{/if}
