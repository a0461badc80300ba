export { link } from './link.js'
export { default as RouteLink } from './RouteLink.svelte'
export { default as Viewport } from './Viewport.svelte'
export { routerContext } from './routerContext.js'
