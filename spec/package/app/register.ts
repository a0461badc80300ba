import type { router } from './state.js'

declare module 'svelte-switchyard' {
  interface Register {
    router: typeof router
  }
}
