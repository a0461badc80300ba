// Each folder's index.ts lists its public names. Whatever is listed there is kept for good.
export * from './reactive/index.js'
export * from './stores/index.js'
export * from './persist/index.js'
export * from './url/index.js'
export * from './matching/index.js'
export * from './history/index.js'
export * from './router/index.js'
export * from './addons/index.js'
