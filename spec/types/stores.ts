import { derived, readable, writable, type Readable, type Writable } from 'svelte/store'
import {
  CollectionStore,
  Computed,
  EditableRow,
  EntityIndex,
  EntityStore,
  Store,
  StoreError,
  tracked,
  optimistic,
  transaction,
  UndoHistory,
  type LiveQuery,
} from 'svelte-switchyard'
import * as v from 'valibot'

interface Todo {
  id: string
  title: string
  tags: string[]
}

const count = new Store(0)
count satisfies Writable<number>
derived(count, (value) => value.toFixed()) satisfies Readable<string>
new Computed(() => tracked(readable('a')).get().length + count.get()) satisfies Readable<number>
// @ts-expect-error: a Computed cannot be written
new Computed(() => 1).set(2)
// @ts-expect-error: there is no such code
void (new StoreError('cycle', '').code === 'cicle')

const todos = new EntityStore<Todo>((todo) => todo.id)
todos.get('a').current satisfies Todo | undefined
todos.get(undefined).current satisfies Todo | undefined
todos.get() satisfies LiveQuery<Todo>
todos.get(['a'], { sort: (a, b) => a.title.localeCompare(b.title) }) satisfies LiveQuery<Todo>
todos.query(() => ({ where: (todo) => todo.tags.length, limit: count.get() })).total
  .current satisfies number
todos.update(
  (todo) => ({ ...todo, title: '' }),
  (todo) => !todo.tags.length,
)
todos.transaction(() => todos.add({ title: 'a', tags: [] })).id satisfies string
todos.optimistic(
  () => todos.reset(),
  async () => 1,
) satisfies Promise<number>
todos.onChange(([change], origin) => origin === 'rollback' && change?.before?.title)
// @ts-expect-error: the row may be missing
void todos.get('a').current.title
// @ts-expect-error: the list is read-only
todos.current.push({ id: 'a', title: '', tags: [] })
// @ts-expect-error: only the id is optional
todos.add({ tags: [] })
// @ts-expect-error: set needs the id
todos.set({ title: 'a', tags: [] })
// @ts-expect-error: an id that may be undefined is no target
todos.update((todo) => todo, undefined as string | undefined)
// @ts-expect-error: an updater returns the row
todos.update(() => {})
// @ts-expect-error: prepare is for subclasses
todos.prepare({ id: 'a', title: '', tags: [] })

type Shape =
  { id: number; kind: 'circle'; radius: number } | { id: number; kind: 'square'; side: number }
const shapes = new EntityStore<Shape>((shape) => shape.id)
shapes.add({ kind: 'circle', radius: 1 })
// @ts-expect-error: a circle has no side
shapes.add({ kind: 'circle', side: 1 })

const notes = new EntityStore<{ id?: string; text: string }>((note) => note.id!)
notes.add({ text: '' }).id satisfies string

const schema = v.object({ id: v.string(), title: v.string(), tags: v.array(v.string()) })
new EntityStore((todo: Todo) => todo.id, [], { schema })
// @ts-expect-error: the schema puts out something else
new EntityStore<Todo>((todo) => todo.id, [], { schema: v.object({ id: v.number() }) })

class Todos extends EntityStore<Todo> {
  protected override prepare(todo: Todo): Todo {
    return { ...todo, title: todo.title.trim() }
  }
}

const byTag = new EntityIndex(new Todos((todo) => todo.id), (todo) => todo.tags)
byTag.get('home') satisfies LiveQuery<Todo>
byTag.counts.current satisfies ReadonlyMap<string, number>
// @ts-expect-error: the keys are strings
byTag.get(1)
byTag.sum((todo) => todo.tags.length).current satisfies ReadonlyMap<string, number>
// @ts-expect-error: an amount is a number
byTag.sum((todo) => todo.title)
new UndoHistory(todos).current.canUndo satisfies boolean

new EditableRow(todos, 'a') satisfies Readable<Todo | undefined>
// @ts-expect-error: a query cannot be set
todos.get().set([])
todos.receive([], { removed: ['a'], replace: true })
// @ts-expect-error: a received row is whole
todos.receive({ id: 'a' })
transaction(() => 1) satisfies number
optimistic(todos.reset, async () => 'saved', { merge: 'fields' }) satisfies Promise<string>
// @ts-expect-error: there is no such way to merge
todos.optimistic(todos.reset, async () => {}, { merge: 'deep' })

const list = new CollectionStore(writable<Todo[]>([]))
list satisfies Writable<Todo[]>
list.map((todo) => todo.title) satisfies string[]
list.setItem({ id: 'a' }, (todo) => ({ title: todo.title.trim() })) satisfies Todo
// @ts-expect-error: there is no such field
list.find({ name: 'a' })
// @ts-expect-error: what is stored must still be a Todo
list.map((todo) => todo.title, true)
