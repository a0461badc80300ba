import { cleanup, render } from '@testing-library/svelte'
import { MemoryHistory, Router, Viewport } from 'svelte-switchyard'
import Probe from './views/Probe.svelte'

const routers = []

afterEach(() => {
  cleanup()
  for (const router of routers.splice(0)) router.destroy()
})

export function createRouter(routes, url = '/', options = {}) {
  const router = new Router({ routes, history: new MemoryHistory(url), ...options })
  routers.push(router)
  return router
}

/** Lets all that is not waiting for the spec itself run to its end. */
export const settle = () => new Promise((resolve) => setTimeout(resolve))

/** Draws a router. `errors` collects what it reports. */
export async function show(routes, url = '/', { shell = Viewport, ...options } = {}) {
  const router = createRouter(routes, url, options)
  const errors = []
  router.on('error', (error) => errors.push(error))
  const view = render(shell, { router })
  await settle()
  return { router, errors, ...view }
}

/** A route whose view is a Probe. */
export const probe = (path, label, { props, ...options } = {}) => ({
  path,
  component: Probe,
  props: { label, ...props },
  ...options,
})

/** The text that a user can see. */
export function text() {
  const body = document.body.cloneNode(true)
  for (const hidden of body.querySelectorAll('[aria-live], [style*="display: none"]'))
    hidden.remove()
  return body.textContent.replace(/\s+/g, ' ').replaceAll(' ]', ']').trim()
}

export function deferred() {
  const result = {}
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }))
  return result
}

/** Clicks, and returns whether the kit took the click from the browser. */
export async function click(selector, init = {}) {
  const event = new MouseEvent('click', { bubbles: true, cancelable: true, ...init })
  let isTaken
  // jsdom cannot follow a link, and complains if it is left to.
  const block = () => ((isTaken = event.defaultPrevented), event.preventDefault())
  addEventListener('click', block)
  document.querySelector(selector).dispatchEvent(event)
  removeEventListener('click', block)
  await settle()
  return isTaken ?? event.defaultPrevented
}
