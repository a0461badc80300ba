<!-- @component Where a city shows when it is opened over the list. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte'
  import { ModalViewport, RouteLink } from 'svelte-switchyard'
  import Icon from '../../shared/components/Icon.svelte'
  import { router } from '../router.js'

  const {
    error,
    children,
  }: Pick<ComponentProps<typeof ModalViewport>, 'error' | 'children'> = $props()

  const { location } = $derived($router)
</script>

<ModalViewport {router} {error} class="city-dialog">
  <form method="dialog">
    {#if location.name === 'city'}
      <!-- A link that is not `modal` leaves the dialog, even for the same address. -->
      <RouteLink to="city" params={location.params} aria-current="false">Open as a page</RouteLink>
    {/if}
    <button class="icon-button" aria-label="Close"><Icon name="close" /></button>
  </form>
  {@render children?.()}
</ModalViewport>

<style>
  :global(.city-dialog) {
    --sticky-top: 3.5rem;
    box-sizing: border-box;
    width: min(74rem, 100% - 1rem);
    max-width: none;
    height: min(52rem, 100% - 2rem);
    max-height: none;
    padding: 0 clamp(0.75rem, 3vw, 1.75rem) 1.75rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--page);
    color: inherit;
    box-shadow: var(--shadow);
    scroll-padding-top: var(--sticky-top);

    &::backdrop {
      background: #00000080;
    }
  }

  form {
    position: sticky;
    top: 0;
    z-index: 2;
    display: flex;
    gap: 1rem;
    align-items: center;
    justify-content: end;
    padding-block: 0.5rem;
    background: var(--page);
    font-size: 0.9375rem;
  }
</style>
