<script>
  import { onMount } from 'svelte'
  import { link, QueryStore, RouteLink, Viewport } from 'svelte-switchyard'

  const { router, urlQuery, data } = $props()
  const { log, mayLeave, meta, filters } = window

  /* svelte-ignore state_referenced_locally */
  const own = new QueryStore(router)
  let unread = $state(0)
  let hasOpener = $state(true)
  Object.assign(window, { setUnread: (n) => (unread = n), removeOpener: () => (hasOpener = false) })

  $effect(() => meta.setTitle(`List (${unread})`))
  onMount(() => router.addBeforeLeaveHook(() => (log.push('leave list'), mayLeave.list)))
</script>

<div style="height: 4000px; padding-right: 60px; text-align: right">
  <h1>List</h1>
  <div style="margin-top: 1200px">
    <input type="checkbox" id="tick" />
    <output>{data} {urlQuery.q} {$own.q} {filters.current.q}</output>
    {#if hasOpener}
      <RouteLink id="first" to="issue" params={{ id: 1 }} modal>First</RouteLink>
    {/if}
    <a id="child" href="/list/5" data-modal use:link>Child</a>
  </div>
  <Viewport />
</div>
