import type { Signal } from './Signal.js'

export interface Observer {
  /** Hears that a source may have changed. A node returns itself to have that passed on. */
  mark(): Signal<unknown> | undefined
}

export interface Reader {
  /** Hears that a source is being read. A link that it returns is given the source's stamp. */
  track(source: Signal<unknown>): Link | undefined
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

// Both of these go upstream by growing the list that they are given, where recursion would overflow.

/** Attaches links to their sources, and so on for each source that gets its first observer. */
export function attach(links: Link[]): void {
  for (const link of links) {
    const { source } = link
    const previous = source.last
    link.previous = previous
    link.next = undefined
    source.last = link
    if (previous) previous.next = link
    else {
      source.first = link
      for (const upstream of source.setObserved?.(true) ?? []) links.push(upstream)
    }
  }
}

/** Detaches links from their sources, and so on for each source that loses its last observer. */
export function detach(links: Link[]): void {
  for (const { source, previous, next } of links) {
    if (previous) previous.next = next
    else source.first = next
    if (next) next.previous = previous
    else source.last = previous
    if (source.first) continue
    for (const upstream of source.setObserved?.(false) ?? []) links.push(upstream)
  }
}
