// Bare IndexedDB, to look at the kit's database and to meddle with it.

export const settled = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error)
  })

/** Gives `work` the object stores by name, in one transaction. */
export async function withStores(work, name = 'todos') {
  const database = await settled(indexedDB.open(name))
  const names = [...database.objectStoreNames]
  const transaction = database.transaction(names, 'readwrite')
  const committed = new Promise((resolve) => (transaction.oncomplete = resolve))
  const result = await work(Object.fromEntries(names.map((n) => [n, transaction.objectStore(n)])))
  await committed
  database.close()
  return result
}

/** All that an open database holds, as `[key, value]` pairs by object store. */
export async function contentsOf(database) {
  const names = [...database.objectStoreNames]
  const transaction = database.transaction(names, 'readwrite')
  const contents = {}
  for (const store of names.map((name) => transaction.objectStore(name))) {
    const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()].map(settled))
    contents[store.name] = keys.map((key, index) => [key, values[index]])
  }
  database.close()
  return contents
}

export const dump = async (name = 'todos') => contentsOf(await settled(indexedDB.open(name)))

/** Makes the database that a fixture describes. */
export async function restore({ version, stores, contents }) {
  const request = indexedDB.open('todos', version)
  request.onupgradeneeded = () => {
    for (const [name, options] of Object.entries(stores)) {
      const store = request.result.createObjectStore(name, options)
      for (const [key, value] of contents[name]) store.put(value, store.keyPath ? undefined : key)
    }
  }
  const database = await settled(request)
  database.close()
}

/** Lists each `put` and `delete` of a row from now on, by transaction. */
export function watchWrites() {
  const writes = new Map()
  for (const method of ['put', 'delete']) {
    const original = IDBObjectStore.prototype[method]
    IDBObjectStore.prototype[method] = function (item, ...rest) {
      if (this.name === 'rows') {
        const earlier = writes.get(this.transaction) ?? []
        writes.set(this.transaction, [...earlier, `${method} ${item.id ?? item}`])
      }
      return original.call(this, item, ...rest)
    }
  }
  return () => [...writes.values()]
}

/** Aborts each transaction that writes, as a failing disk would. Returns what ends that. */
export function breakWrites() {
  const { put } = IDBObjectStore.prototype
  IDBObjectStore.prototype.put = function (...args) {
    const request = put.apply(this, args)
    if (this.name === 'meta') this.transaction.abort()
    return request
  }
  return () => (IDBObjectStore.prototype.put = put)
}
