<script lang="ts">
  let lazy = $state()
  let heard = $state('')

  function record(event: MouseEvent) {
    const keys = ['alt', 'ctrl', 'meta', 'shift'].filter((key) => event[`${key}Key`])
    heard = [event.isTrusted ? 'trusted' : 'synthetic', event.button, ...keys].join(' ')
  }
</script>

<h1>{fixture.greeting}</h1>
<button id="lazy" onclick={() => (lazy = import('./Lazy.svelte'))}>Load</button>
<button id="record" onclick={record} onauxclick={record}>Record</button>
<button id="push" onclick={() => history.pushState(null, '', '/pushed')}>Push</button>
<output>{heard}</output>
<input aria-label="Text" />
<a href="/other">Other</a>

{#await lazy then module}
  {#if module}<module.default />{/if}
{/await}
