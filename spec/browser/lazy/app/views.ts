export { default } from './Other.svelte'
export { default as Picked } from './Picked.svelte'
