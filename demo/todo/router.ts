import { HashHistory, Router } from 'svelte-switchyard'
import TodoList from './TodoList.svelte'
import { isActive, isCompleted } from './TodoStore.js'

export const router = new Router({
  history: new HashHistory(),
  routes: {
    all: { path: '/', component: TodoList, props: { label: 'All', where: undefined } },
    active: { path: '/active', component: TodoList, props: { label: 'Active', where: isActive } },
    completed: {
      path: '/completed',
      component: TodoList,
      props: { label: 'Completed', where: isCompleted },
    },
  },
  fallback: { name: 'all', replace: false },
})

declare module 'svelte-switchyard' {
  interface Register {
    router: typeof router
  }
}
