import { svelte } from '@sveltejs/vite-plugin-svelte'
import { svelteTesting } from '@testing-library/svelte/vite'

export default {
  plugins: [svelte(), svelteTesting()],
  test: { environment: 'jsdom', testTimeout: 60_000 },
}
