// The package's `exports` lead to a script that exports nothing, and not to this, its module.
export { default, link } from '../../node_modules/@danielsharkov/svelte-router/src/index.mjs'
