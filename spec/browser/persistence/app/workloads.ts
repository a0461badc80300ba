import { UndoHistory } from 'svelte-switchyard'

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

/** Whole numbers below a limit, the same ones for the same seed. */
function randomFrom(seed) {
  return (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0
    return Math.floor((seed / 2 ** 32) * limit)
  }
}

/** Makes every kind of write, on so few ids that tabs keep racing on them. */
export async function writeAtRandom(store, seed, steps) {
  const random = randomFrom(seed)
  const edits = new UndoHistory(store)
  const pending = []
  const anyId = () => (random(2) ? random(20) : String(random(20)))
  const anyRow = () => ({ id: anyId(), by: seed, value: random(1000) })
  const answer = async (accept) => {
    await pause(random(20))
    if (!accept) throw new Error('Refused')
  }
  const writes = [
    () => store.set(anyRow()),
    () => store.set([anyRow(), anyRow(), anyRow()]),
    () => store.update((row) => ({ ...row, value: random(1000) }), anyId()),
    () => store.remove(anyId()),
    () => store.transaction(() => [store.remove(anyId()), store.set(anyRow())]),
    () => {
      const id = anyId()
      if (!store.has(id)) store.update((row) => ({ ...row, id }), anyId())
    },
    () => (random(2) ? edits.undo() : edits.redo()),
    () => {
      const apply = () => [store.set(anyRow()), store.remove(anyId())]
      pending.push(store.optimistic(apply, () => answer(random(2))).catch(() => {}))
    },
  ]
  const clears = [() => store.reset(), () => store.replaceAll([anyRow(), anyRow()])]

  for (let step = 0; step < steps; step++) {
    // A late clear would wipe out any disagreement that the spec is looking for.
    const choices = step < steps / 2 && !random(25) ? clears : writes
    choices[random(choices.length)]()
    if (random(3)) await pause(random(4))
  }
  await Promise.all(pending)
}

/**
 * Writes numbered transactions without end, and tells `flushed` of each that is committed. Each one
 * adds a row, removes another, and puts its number in ten more.
 */
export async function writeWithoutEnd({ store, saved }, flushed) {
  const padding = 'x'.repeat(2000)
  for (let number = (store.peek('counter 0')?.number ?? 0) + 1; ; number++) {
    store.transaction(() => {
      store.add({ id: number })
      store.remove(`latest ${number - 1}`)
      for (let i = 0; i < 10; i++) store.set({ id: `counter ${i}`, number, padding })
      store.add({ id: `latest ${number}` })
    })
    saved.flush().then(() => flushed(number))
    await pause(0)
  }
}

/** Text that does not compress. */
export function noise(length) {
  const bytes = crypto.getRandomValues(new Uint8Array(length))
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')
}
