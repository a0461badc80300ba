// Loads ./core in the way that the argument names, and prints which browser globals that read.
const touched = []
const browserGlobals = [
  'window',
  'document',
  'location',
  'history',
  'navigator',
  'localStorage',
  'sessionStorage',
  'indexedDB',
  'BroadcastChannel',
  'addEventListener',
  'matchMedia',
]

async function main(way) {
  // What Svelte reads as it loads is not the kit's doing.
  await Promise.all([import('svelte'), import('svelte/store'), import('svelte/reactivity')])
  for (const name of browserGlobals) {
    Object.defineProperty(globalThis, name, { get: () => void touched.push(name) })
  }

  const { Router, MemoryHistory } =
    way === 'require' ? require('svelte-switchyard/core') : await import('svelte-switchyard/core')
  const touchedByLoading = [...touched]

  const router = new Router({
    history: new MemoryHistory('/users/ann'),
    routes: { user: { path: '/users/:uid' } },
  })
  await router.ready
  console.log(
    JSON.stringify({ touched: touchedByLoading, uid: router.current.location.params.uid }),
  )
}

main(process.argv[2])
