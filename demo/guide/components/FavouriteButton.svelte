<script lang="ts">
  import Icon from '../../shared/components/Icon.svelte'
  import { cities } from '../data.js'
  import { isSaved } from '../notice.js'
  import type { City } from '../types.js'

  const { city, hasText = false }: { city: City; hasText?: boolean } = $props()

  function toggle(): void {
    const { id, name, isFavourite } = city
    const failure = `${name} is ${isFavourite ? 'still' : 'not'} a favourite.`
    void isSaved(cities.update(id, { isFavourite: !isFavourite }), failure)
  }
</script>

<button
  class={['favourite', hasText ? 'button' : 'icon-button']}
  aria-label="Favourite {city.name}"
  aria-pressed={city.isFavourite}
  onclick={toggle}
>
  <Icon name="star" />
  {#if hasText}Favourite{/if}
</button>
