/** Points a page's `<script type="module" src="./main.ts">` at the bundle under `base`. */
export function linkBundle(html, base, { classic = false } = {}) {
  const entry = /<script type="module" src="\.?\/main\.ts"><\/script>/
  if (!entry.test(html)) {
    throw new Error('index.html needs <script type="module" src="./main.ts"></script>.')
  }
  return html
    .replace('</head>', `<link rel="stylesheet" href="${base}/assets/style.css" /></head>`)
    .replace(
      entry,
      `<script ${classic ? 'defer' : 'type="module"'} src="${base}/assets/main.js"></script>`,
    )
}
