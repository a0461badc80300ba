import { EntityPersistence, UndoHistory } from 'svelte-switchyard'
import { TodoStore } from './TodoStore.js'

export const todos = new TodoStore()

export const undoHistory = new UndoHistory(todos)

export const storage = new EntityPersistence(todos, { name: 'todos' })
