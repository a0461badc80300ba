<script>
  import { ModalViewport, Viewport } from 'svelte-switchyard'

  const { router } = $props()
</script>

<button id="before">Before</button>
<!-- The transform makes it the containing block of what is fixed. -->
<main style="display: grid; gap: 20px; transform: scale(1)">
  <Viewport {router} transition={fixture.transition} />
</main>
<button id="after">After</button>
<ModalViewport {router} />
