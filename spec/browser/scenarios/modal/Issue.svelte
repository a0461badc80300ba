<script>
  import { onMount } from 'svelte'
  import { QueryStore, RouteLink } from 'svelte-switchyard'
  import { outro } from '../animated/outro.js'

  const { router, params } = $props()
  const { log, mayLeave } = window

  /* svelte-ignore state_referenced_locally */
  const query = new QueryStore(router)
  const leave = () => (fixture.hasOutro ? outro() : { duration: 0 })

  let article
  onMount(() => {
    window.widthAtMount = article.offsetWidth
    return router.addBeforeLeaveHook(() => (log.push('leave issue'), mayLeave.issue))
  })
</script>

<article style="height: 2000px" bind:this={article} out:leave>
  <h1>Issue {params.id}</h1>
  <input id="draft" aria-label="Draft" />
  <button id="tab" onclick={() => query.patch({ q: 'mine' }, { replace: false })}>Tab</button>
  <RouteLink id="next" to="issue" params={{ id: Number(params.id) + 1 }} modal>Next</RouteLink>
  <RouteLink id="full" to="issue" {params}>Full page</RouteLink>
  <RouteLink id="about" to="about">About</RouteLink>
  <a id="jump" href="#end">Jump</a>
  <form method="dialog"><button id="done" value="done">Done</button></form>
  <p id="end" style="margin-top: 1000px">End</p>
</article>
