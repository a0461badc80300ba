<!-- @component A map with no tiles and no borders: the cities themselves draw the land. -->
<script lang="ts">
  import { drawDots } from './drawDots.js'
  import { drawPins } from './drawPins.js'
  import { WORLD, type Area, type Place, type Point } from './geometry.js'
  import Layer from './Layer.svelte'
  import { Projection } from './Projection.js'

  interface Props {
    /** What the map shows, in words. */
    label: string
    area?: Area
    /** The points that draw the land. */
    land: readonly Point[]
    /** The size of those points, in pixels. By default it suits a point for each city. */
    landSize?: number
    /** Cities to colour in. */
    dots?: readonly Point[]
    /** Cities to mark and name. */
    pins?: readonly Place[]
    /** Whether to join the pins with a line. */
    isRoute?: boolean
    /** Whether it is twice as wide as high, as a map of the world always is. */
    isWide?: boolean
  }

  const {
    label,
    area = WORLD,
    land,
    landSize,
    dots = [],
    pins = [],
    isRoute = false,
    isWide = false,
  }: Props = $props()

  let width = $state(0)
  let height = $state(0)
  const projection = $derived(new Projection(area, width, height))

  // Dots grow as the map zooms in, and when there are so few that they would be missed.
  const grain = $derived(landSize ?? Math.min(1 + projection.pixelsPerDegree / 30, 3))
  const dotSize = $derived(Math.max(grain, dots.length < 3000 ? 3 : dots.length < 20000 ? 2 : 1))
</script>

<div
  class={{ wide: isWide || area === WORLD }}
  role="img"
  aria-label={label}
  bind:clientWidth={width}
  bind:clientHeight={height}
>
  {#if width && height}
    <Layer
      {projection}
      color="var(--land)"
      draw={(context) => drawDots(context, projection, land, grain)}
    />
    <Layer
      {projection}
      color="var(--dot)"
      draw={(context) => drawDots(context, projection, dots, dotSize)}
    />
    <Layer
      {projection}
      color="var(--text)"
      draw={(context) => drawPins(context, projection, pins, isRoute)}
    />
  {/if}
</div>

<style>
  div {
    position: relative;
    aspect-ratio: 4 / 3;
    background: var(--sea);
  }

  .wide {
    aspect-ratio: 2;
  }
</style>
