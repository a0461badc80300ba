import { EntityPersistence, EntityStore } from 'svelte-switchyard'

const settled = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = request.oncomplete = () => resolve(request.result)
    request.onerror = () => reject(request.error)
  })

const makeRows = (count) =>
  Array.from({ length: count }, (_, id) => ({
    id,
    title: `Task number ${id}`,
    list: `list-${id % 50}`,
    priority: (id * 7919) % 1000,
    done: id % 3 === 0,
  }))

async function openBare(name) {
  const request = indexedDB.open(name, 1)
  request.onupgradeneeded = () => request.result.createObjectStore('rows', { keyPath: 'id' })
  const database = await settled(request)
  const rows = (mode) => database.transaction('rows', mode).objectStore('rows')
  return {
    read: () => settled(rows('readonly').getAll()),
    write(changed) {
      const store = rows('readwrite')
      for (const row of changed) store.put(row)
      store.transaction.commit()
      return settled(store.transaction)
    },
    close: () => database.close(),
  }
}

async function openOurs(name) {
  const store = new EntityStore((row) => row.id)
  const saved = new EntityPersistence(store, { name })
  await saved.ready
  return {
    read: () => store.current,
    write(changed) {
      store.set(changed)
      return saved.flush()
    },
    close: () => saved.destroy(),
  }
}

const open = (name, count) => (name === 'IndexedDB' ? openBare : openOurs)(`${name} ${count}`)

async function timed(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}

function check(found, expected) {
  if (JSON.stringify(found) !== JSON.stringify(expected)) throw new Error('The rows differ')
}

// Each gives a list of times, in milliseconds. `reopen` and `changeOne` use the database that `save` left.
globalThis.bench = {
  async save(name, count) {
    const rows = makeRows(count)
    const database = await open(name, count)
    const time = await timed(() => database.write(rows))
    database.close()
    return [time]
  },

  async reopen(name, count) {
    let database, rows
    const time = await timed(async () => {
      database = await open(name, count)
      rows = await database.read()
    })
    database.close()
    check(rows, makeRows(count))
    return [time]
  },

  async changeOne(name, count) {
    const rows = makeRows(count)
    const database = await open(name, count)
    const times = []
    let id = 0
    // One change is too brief for the page's clock, so ten are timed together.
    while (times.length < 50) {
      const time = await timed(async () => {
        for (let change = 0; change < 10; change++) {
          id = (id + 7919) % count
          await database.write([(rows[id] = { ...rows[id], title: 'Changed' })])
        }
      })
      times.push(time / 10)
    }
    database.close()
    const again = await open(name, count)
    check(await again.read(), rows)
    again.close()
    return times
  },
}
