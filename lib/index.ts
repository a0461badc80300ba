export * from './core.js'
export * from './components/index.js'
