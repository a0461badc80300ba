import type { Router } from '../../router/index.js'

/** The names of a router's routes. */
export type NameIn<App extends Router> = App['current']['routes'][number]['name']
