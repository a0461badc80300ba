<script>
  import { fade } from 'svelte/transition'

  const { props } = $props()
</script>

<article style="display: flow-root; height: 5000px" out:fade={{ duration: fixture.outro ?? 0 }}>
  <div style="display: flow-root; height: 1500px">
    <h1>{props.title}</h1>
    <div data-scroll-key="box" style="height: 100px; overflow: auto">
      <div style="height: 500px"></div>
    </div>
  </div>
  <div id="install" style="height: 500px">Install</div>
  <details id="outer">
    <summary id="question" style="height: 100px">Question</summary>
    <div id="folded" hidden="until-found">
      <details id="inner">
        <summary style="height: 100px">More</summary>
        <div id="answer">Answer</div>
      </details>
    </div>
  </details>
  <div id="caf%C3%A9">Café</div>
  <p><a id="by-id"></a>Notes</p>
  <p><a name="by-name">Sources</a></p>
</article>
