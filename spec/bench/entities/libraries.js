// Each library, used as its own documentation advises. `load` builds a store of the rows. The
// other members set up one kind of view, pass what it emits to `see`, and return `(id, score)`,
// which changes one row.
import { createStore } from '@ngneat/elf'
import { getEntitiesCount, setEntities, withEntities } from '@ngneat/elf-entities'
import { configureStore, createEntityAdapter, createSelector, createSlice } from '@reduxjs/toolkit'
import {
  BTreeIndex,
  createCollection,
  createLiveQueryCollection,
  eq,
  localOnlyCollectionOptions,
} from '@tanstack/db'
import { autorun, observable, runInAction } from 'mobx'
// Its package.json has no `exports`, and Node would take the CommonJS build with a second Svelte.
import { entityStore } from 'svelte-entity-store/dist/index.mjs'
import { derived, get, writable } from 'svelte/store'
import { EntityStore } from '../../../dist/core.js'
import { OURS } from '../measure.js'
import { byScore, getId, isActive, top50 } from './data.js'

const updaterOf = (store) => (id, score) => store.update((row) => ({ ...row, score }), id)

const ours = {
  load: (rows) => new EntityStore(getId, rows),
  count: (store) => store.size,
  watchRows(rows, see, ids) {
    const store = ours.load(rows)
    for (const id of ids) store.get(id).subscribe(see)
    return updaterOf(store)
  },
  watchTop(rows, see) {
    const store = ours.load(rows)
    store.query({ where: isActive, sort: byScore, limit: 50 }).subscribe(see)
    return updaterOf(store)
  },
  watchHalf(rows, see) {
    const store = ours.load(rows)
    store.get(isActive).subscribe(see)
    return updaterOf(store)
  },
}

const oursBySet = {
  load(rows) {
    const store = new EntityStore(getId)
    store.set(rows)
    return store
  },
  count: ours.count,
}

const elf = {
  load(rows) {
    const store = createStore({ name: 'rows' }, withEntities())
    store.update(setEntities(rows))
    return store
  },
  count: (store) => store.query(getEntitiesCount()),
}

const mobx = {
  load: (rows) =>
    observable.map(
      rows.map((row) => [row.id, row]),
      { deep: false },
    ),
  count: (map) => map.size,
  watchRows(rows, see, ids) {
    const map = mobx.load(rows)
    for (const id of ids) autorun(() => see(map.get(id)))
    return (id, score) => runInAction(() => void map.set(id, { ...map.get(id), score }))
  },
}

async function watchTanstackTop(collection, see) {
  await collection.preload()
  collection.createIndex((row) => row.score, { indexType: BTreeIndex })
  const top = createLiveQueryCollection((query) =>
    query
      .from({ row: collection })
      .where(({ row }) => eq(row.active, true))
      .orderBy(({ row }) => row.score, 'desc')
      .limit(50),
  )
  await top.preload()
  top.subscribeChanges(() => see(top.toArray))
  see(top.toArray)
}

const tanstackMutations = {
  async watchTop(rows, see) {
    const collection = createCollection(
      localOnlyCollectionOptions({ getKey: getId, initialData: rows }),
    )
    await watchTanstackTop(collection, see)
    return (id, score) =>
      collection.update(id, (draft) => void (draft.score = score)).isPersisted.promise
  },
}

/** Writes as a sync engine makes them, which skips the cost of optimistic mutations. */
const tanstackSync = {
  async watchTop(rows, see) {
    let engine
    const sync = (handles) => {
      engine = handles
      engine.begin()
      for (const value of rows) engine.write({ type: 'insert', value })
      engine.commit()
      engine.markReady()
    }
    await watchTanstackTop(createCollection({ getKey: getId, sync: { sync } }), see)
    return (id, score) => {
      engine.begin()
      engine.write({ type: 'update', value: { id, score } })
      engine.commit()
    }
  },
}

function watchArray(rows, see, select) {
  const store = writable([...rows])
  const positions = new Map(rows.map((row, index) => [row.id, index]))
  derived(store, select).subscribe(see)
  // The quickest that an array can do: the position is known, and the array is not copied.
  return (id, score) =>
    store.update((all) => {
      const index = positions.get(id)
      all[index] = { ...all[index], score }
      return all
    })
}

const svelte = {
  watchTop: (rows, see) => watchArray(rows, see, top50),
  watchHalf: (rows, see) => watchArray(rows, see, (all) => all.filter(isActive)),
}

const svelteEntityStore = {
  load: (rows) => entityStore(getId, rows),
  count: (store) => get(store).allIds.length,
  watchRows(rows, see, ids) {
    const store = svelteEntityStore.load(rows)
    for (const id of ids) store.get(id).subscribe(see)
    return updaterOf(store)
  },
  watchTop(rows, see) {
    const store = svelteEntityStore.load(rows)
    derived(store.get(isActive), (active) => [...active].sort(byScore).slice(0, 50)).subscribe(see)
    return updaterOf(store)
  },
  watchHalf(rows, see) {
    const store = svelteEntityStore.load(rows)
    store.get(isActive).subscribe(see)
    return updaterOf(store)
  },
}

const adapter = createEntityAdapter()
const { selectAll, selectById, selectTotal } = adapter.getSelectors()
const slice = createSlice({
  name: 'rows',
  initialState: adapter.getInitialState(),
  reducers: { setAll: adapter.setAll, updateOne: adapter.updateOne },
})

function watchSelectors(rows, see, selectors) {
  const store = redux.load(rows)
  for (const select of selectors) {
    let last
    const listener = () => {
      const value = select(store.getState())
      if (value !== last) see((last = value))
    }
    store.subscribe(listener)
    listener()
  }
  return (id, score) => store.dispatch(slice.actions.updateOne({ id, changes: { score } }))
}

const redux = {
  load(rows) {
    const store = configureStore({ reducer: slice.reducer })
    store.dispatch(slice.actions.setAll(rows))
    return store
  },
  count: (store) => selectTotal(store.getState()),
  watchRows: (rows, see, ids) =>
    watchSelectors(
      rows,
      see,
      ids.map((id) => (state) => selectById(state, id)),
    ),
  watchTop: (rows, see) => watchSelectors(rows, see, [createSelector(selectAll, top50)]),
  watchHalf: (rows, see) =>
    watchSelectors(rows, see, [createSelector(selectAll, (all) => all.filter(isActive))]),
}

export const libraries = {
  [OURS]: ours,
  [`${OURS}, through set()`]: oursBySet,
  '@ngneat/elf-entities': elf,
  'mobx, shallow map': mobx,
  '@tanstack/db, mutation': tanstackMutations,
  '@tanstack/db, sync write': tanstackSync,
  'svelte writable + derived': svelte,
  'svelte-entity-store': svelteEntityStore,
  'Redux Toolkit adapter': redux,
}
