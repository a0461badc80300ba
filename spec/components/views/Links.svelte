<!-- @component Puts `html` in a `use:link` container, beside a link that has the action itself. -->
<script>
  import { link, RouteLink } from 'svelte-switchyard'

  const { router, html = '', href = '/a', onclick } = $props()
</script>

<div id="container" use:link={router}>
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- the specs' own markup -->
  {@html html}
  <a id="inner" {href} {onclick} use:link={router}><b>inner</b></a>
  <RouteLink id="named" {router} to="a">named</RouteLink>
</div>
<a id="single" {href} {onclick} use:link={router}>single</a>
<a id="outside" href="/a">outside</a>
