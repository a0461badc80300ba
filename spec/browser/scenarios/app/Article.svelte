<script>
  const { props } = $props()
</script>

<article style="height: 5000px">
  <h1>{props.title}</h1>
  <div style="height: 1450px">
    <button id="first">First</button>
    <div data-scroll-key="table"><div></div></div>
  </div>
  <h2 id="install">Install</h2>
  <div style="height: 950px"><button id="copy">Copy</button></div>
  <h2 id="größe 100%">Size</h2>
</article>
