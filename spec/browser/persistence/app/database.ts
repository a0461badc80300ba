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

/** All that the database holds, as `[key, value]` pairs by object store. */
export const dump = (name) =>
  withStores(async (stores) => {
    const contents = {}
    for (const store of Object.values(stores)) {
      const [keys, values] = await Promise.all([store.getAllKeys(), store.getAll()].map(settled))
      contents[store.name] = keys.map((key, index) => [key, values[index]])
    }
    return contents
  }, name)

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
