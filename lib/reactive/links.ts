import type { Signal } from './Signal.js'

export interface Observer {
  /** Hears that a source may have changed. A node returns itself to have that passed on. */
  mark(): Signal<unknown> | void
}

/** An edge of the graph. The source knows of it only while it is attached. */
export interface Link {
  readonly source: Signal<unknown>
  readonly observer: Observer
  /** The source's stamp when the observer last read it. */
  stamp: unknown
  previous: Link | undefined
  next: Link | undefined
}

export function createLink(source: Signal<unknown>, observer: Observer): Link {
  return { source, observer, stamp: undefined, previous: undefined, next: undefined }
}

export function hasChanged({ source, stamp }: Link): boolean {
  source.refresh(true)
  return source.differsFrom(stamp)
}

/**
 * Attaches links to their sources, or detaches them, and so on upstream for each source that gets
 * its first observer or loses its last. It grows the list, where recursion would overflow.
 */
export function setAttached(links: Link[], attached: boolean): void {
  for (const link of links) {
    const { source } = link
    if (attached) {
      link.previous = source.last
      link.next = undefined
    }
    const { previous, next } = link
    if (next) next.previous = previous
    else source.last = attached ? link : previous
    if (previous) previous.next = attached ? link : next
    else source.first = attached ? link : next
    if (previous || next) continue
    for (const upstream of source.setObserved?.(attached) || []) links.push(upstream)
  }
}
