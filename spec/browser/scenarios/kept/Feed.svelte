<!-- @component A list that goes by where it is: it has rows for its scroll, and grows at its end. -->
<script>
  let first = $state(0)
  let pages = $state(1)

  function moreWhenSeen(end) {
    const observer = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && pages++,
      { rootMargin: '100%' },
    )
    observer.observe(end)
    return () => observer.disconnect()
  }
</script>

<h1>Feed</h1>
<div
  id="rows"
  style="height: 200px; overflow: auto"
  onscroll={({ target }) => (first = Math.floor(target.scrollTop / 100))}
>
  <div style="position: relative; height: 9000px">
    {#each [first, first + 1] as row (row)}
      <button id="row{row}" style="position: absolute; top: {row * 100}px">{row}</button>
    {/each}
  </div>
</div>
<output style="display: block; height: {pages * 4000}px">{pages}</output>
{#key pages}
  <div {@attach moreWhenSeen}></div>
  <div><div {@attach moreWhenSeen}></div></div>
{/key}
