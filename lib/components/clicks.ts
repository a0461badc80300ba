import { closestOf } from '../dom/flatTree.js'
import { followedLink } from '../dom/links.js'
import type { NavigateOptions } from '../router/types/navigation.js'

/** The link of a click that is the router's to handle, and not the browser's. */
export function routedLink(event: MouseEvent): Element | undefined {
  const link = followedLink(event)
  return link && !isForServer(link) ? link : undefined
}

/** Whether a link asks for a request to the server, rather than for a view. */
export function isForServer(link: Element): boolean {
  return link.matches('[download],[rel~=external]') || !!closestOf(link, '[data-reload]')
}

/** What the attributes on a plain link, or around it, ask of its navigation. */
export function optionsOf(link: Element): NavigateOptions {
  // Svelte writes `data-replace={false}` as "false".
  const isSet = (name: string) => {
    const holder = closestOf(link, `[${name}]`)
    return holder && holder.getAttribute(name) !== 'false'
  }
  return {
    replace: isSet('data-replace'),
    keepScroll: isSet('data-keep-scroll'),
    keepFocus: isSet('data-keep-focus'),
    modal: isSet('data-modal'),
  }
}
