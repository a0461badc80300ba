<!-- @component All that could still show, or act, once a view is hidden. -->
<script>
  const { extra } = window.app
</script>

<h1 style="margin: 40px; padding: 40px; border: 9px solid; height: 3000px">Awkward</h1>
<button style="position: fixed; inset: 0 0 auto auto">Fixed</button>
<div><a href="/" style="position: fixed; inset: 0; visibility: visible">Fixed inside</a></div>
<div style="display: contents"><p>In no box</p></div>
<span>Inline</span>
<table><tbody><tr><td>Table</td></tr></tbody></table>
<dialog><button>In a dialog</button></dialog>
<div><dialog><button>In a deeper dialog</button></dialog></div>
<div popover="manual">Popover</div>
{#if $extra === 'element'}<p id="late">Late</p>{/if}
{$extra === 'text' ? 'Bare text' : ''}
