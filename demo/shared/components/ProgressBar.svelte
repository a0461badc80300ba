<script lang="ts">
  const { isActive }: { isActive: boolean } = $props()
</script>

{#if isActive}
  <div role="progressbar" aria-label="Loading the page"></div>
{/if}

<style>
  div {
    position: fixed;
    inset: 0 0 auto;
    z-index: 2;
    height: 3px;
    background: var(--accent);
    transform-origin: left;
    /* The delay spares a quick navigation a flash. */
    animation: creep 8s 100ms cubic-bezier(0, 0.8, 0.2, 1) both;
  }

  @keyframes creep {
    from {
      scale: 0 1;
    }
    to {
      scale: 0.95 1;
    }
  }

  @media (prefers-reduced-motion: reduce) {
    div {
      animation-timing-function: step-start;
    }
  }
</style>
