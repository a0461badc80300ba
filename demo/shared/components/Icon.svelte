<script module lang="ts">
  const paths = {
    alert: 'M12 3 2 20h20L12 3Zm0 7v4m0 3v.01',
    check: 'm5 13 4 4L19 7',
    close: 'M6 6l12 12M18 6 6 18',
    down: 'M12 5v14m-6-6 6 6 6-6',
    edit: 'M4 20h4L20 8l-4-4L4 16v4Zm9-13 4 4',
    globe: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18Zm-9 9h18m-9-9c-5 5-5 13 0 18m0-18c5 5 5 13 0 18',
    lock: 'M5 11h14v10H5V11Zm3 0V7a4 4 0 0 1 8 0v4',
    next: 'm9 5 7 7-7 7',
    pin: 'M12 22s7-7 7-12.5a7 7 0 0 0-14 0C5 15 12 22 12 22Zm0-15a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5Z',
    plus: 'M12 5v14M5 12h14',
    previous: 'm15 5-7 7 7 7',
    search: 'M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14Zm5 12 5 5',
    star: 'm12 3 2.8 5.8 6.2.9-4.5 4.4 1.1 6.3-5.6-3-5.6 3 1.1-6.3L3 9.7l6.2-.9L12 3Z',
    trash: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
    up: 'M12 19V5m-6 6 6-6 6 6',
  }

  export type IconName = keyof typeof paths
</script>

<script lang="ts">
  const { name, size = 18 }: { name: IconName; size?: number } = $props()
</script>

<svg width={size} height={size} viewBox="0 0 24 24" aria-hidden="true">
  <path d={paths[name]} />
</svg>

<style>
  svg {
    flex: none;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>
