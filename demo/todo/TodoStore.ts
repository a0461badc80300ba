import { EntityStore } from 'svelte-switchyard'

export interface Todo {
  readonly id: string
  title: string
  isCompleted: boolean
}

export const isActive = (todo: Todo) => !todo.isCompleted
export const isCompleted = (todo: Todo) => todo.isCompleted

/** Each method is one write, and so one step to undo. */
export class TodoStore extends EntityStore<Todo> {
  constructor() {
    super((todo) => todo.id)
  }

  create(title: string): void {
    if (title.trim()) this.add({ title, isCompleted: false })
  }

  /** A todo that is left with no title is removed. */
  rename(id: string, title: string): void {
    if (!title.trim()) this.remove(id)
    else this.update((todo) => (todo.title === title.trim() ? todo : { ...todo, title }), id)
  }

  markAll(isCompleted: boolean): void {
    this.update((todo) => (todo.isCompleted === isCompleted ? todo : { ...todo, isCompleted }))
  }

  protected override prepare(todo: Todo): Todo {
    return { ...todo, title: todo.title.trim() }
  }
}
