<!-- @component One canvas of a map. It is drawn again only when something that `draw` read changes. -->
<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity'
  import { devicePixelRatio } from 'svelte/reactivity/window'
  import type { Projection } from './Projection.js'

  interface Props {
    projection: Projection
    color: string
    draw: (context: CanvasRenderingContext2D) => void
  }

  const { projection, color, draw }: Props = $props()

  const isDark = new MediaQuery('prefers-color-scheme: dark')

  function paint(canvas: HTMLCanvasElement): void {
    // The colours come from CSS, and so change with the theme.
    void isDark.current
    const ratio = devicePixelRatio.current ?? 1
    canvas.width = Math.ceil(projection.width * ratio)
    canvas.height = Math.ceil(projection.height * ratio)
    const context = canvas.getContext('2d')
    if (!context) return
    context.scale(ratio, ratio)
    draw(context)
  }
</script>

<canvas style:color {@attach paint}></canvas>

<style>
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
  }
</style>
