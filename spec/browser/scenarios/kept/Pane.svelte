<div class="pane" style="height: 200px; overflow: auto; transition: all 100s">
  <p style="height: 2000px; margin: 0">A view that is itself a scroller</p>
</div>
