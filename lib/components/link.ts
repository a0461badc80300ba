import type { ActionReturn } from 'svelte/action'
import { on } from 'svelte/events'
import { afterHandlers } from '../dom/afterHandlers.js'
import type { Router } from '../router/Router.js'
import { ActiveMarks } from './ActiveMarks.js'
import { isForServer, optionsOf, routedLink } from './clicks.js'
import { getViewContext, requireRouter } from './context.js'
import { LinkObserver } from './LinkObserver.js'
import { isPlainLink, rewrite, urlInApp } from './plainLinks.js'

/**
 * Routes a plain `<a href="/x">`, or all the links inside an element. An `href` that starts with `/`
 * is a path inside the app, and is rewritten for the base path or hash mode. A link to where the
 * user is gets the class `active`. `data-replace`, `data-keep-scroll`, `data-keep-focus` and
 * `data-modal`, on a link or around it, are the options of its navigation.
 */
export function link(node: Element, given?: Router): ActionReturn<Router | undefined> {
  const inherited = given ? undefined : getViewContext()?.router
  let router = requireRouter(given ?? inherited, 'This use:link')
  const marks = new ActiveMarks()

  const links = new LinkObserver(node, (element) => {
    if (!isPlainLink(element)) return
    rewrite(element, router)
    marks.update(element, isForServer(element) ? undefined : urlInApp(element, router), router)
  })

  function followLocation(): () => void {
    let seen: unknown
    return router.subscribe(({ location }) => {
      if (seen && location !== seen) links.reportAll((one) => marks.staysInactive(one, router))
      seen = location
    })
  }

  function follow(event: MouseEvent): void {
    const anchor = routedLink(event)
    const path = event.composedPath()
    if (!anchor || !isPlainLink(anchor) || path.indexOf(anchor) > path.indexOf(node)) return
    // It may have changed in this very task, before the observer was told.
    rewrite(anchor, router)
    const url = urlInApp(anchor, router)
    if (!url) return
    event.preventDefault()
    void router.pushPath(url, optionsOf(anchor))
  }

  function capture(event: MouseEvent): void {
    const path = event.composedPath()
    // Only a listener on the parent comes after the `onclick` of `node` itself.
    const parent = path[path.indexOf(node) + 1] ?? node
    afterHandlers(event, parent, () => follow(event))
  }

  let unsubscribe = followLocation()
  const stopListening = on(node as HTMLElement, 'click', capture, { capture: true })

  return {
    update(next) {
      router = requireRouter(next ?? inherited, 'This use:link')
      unsubscribe()
      unsubscribe = followLocation()
      links.reportAll()
    },
    destroy() {
      unsubscribe()
      links.destroy()
      stopListening()
    },
  }
}
