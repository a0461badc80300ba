import { hasSameContext, type Match, type Snapshot } from '../router/renderer.js'
import type { RouteView } from '../router/types/definitions.js'

/** What an outlet shows. */
export type Content =
  | { kind: 'view'; match: Match; component: RouteView }
  /** The view is mounted but hidden, behind the route's `loading` view. */
  | { kind: 'covered'; match: Match; component: RouteView; placeholder: RouteView | undefined }
  /** The route's `loading` or `fallback` view or, with no component, the snippet for that. */
  | { kind: 'loading' | 'error'; component?: RouteView | undefined }
  /** The `fallback` snippet: for a URL with no view, or in an outlet that no route fills. */
  | { kind: 'notFound' | 'unfilled'; component?: undefined }
  | { kind: 'nothing'; component?: undefined }

/** The outlet that a view is in, as far as its own outlets need to know it. */
interface Parent {
  name: string | undefined
  content: Content
  isHidden?: boolean
}

export const matchOf = (content: Content) => ('match' in content ? content.match : undefined)

/** The index of its match. What has none counts as below them all. */
export const depthOf = (content: Content): number =>
  'match' in content ? content.match.record.chain.length - 1 : Infinity

/** What the outlet called `name` shows of `snapshot`. */
export function contentOf(snapshot: Snapshot, name: string | undefined, parent?: Parent): Content {
  if (parent?.isHidden) return { kind: 'nothing' }
  const { matches, background } = snapshot
  const viewOf = (match: Match | undefined) =>
    name === undefined ? match?.view : ownValue(match?.record.route.components, name)
  const start = parent ? depthOf(parent.content) + 1 : (background?.shared ?? 0)
  let match = matches.slice(start).find(viewOf)
  // A layout may fill the named outlets in its own view, for children that do not.
  if (name && !parent?.name) match ??= matches[start - 1]

  const component = viewOf(match)
  if (match && component) {
    const placeholder = !name && isHeld(snapshot, match) && match.record.lazy?.loading
    return placeholder
      ? { kind: 'covered', match, component, placeholder }
      : { kind: 'view', match, component }
  }

  if (snapshot.status === 'ready') {
    const isRoot = !parent && !name && !background
    const isBlank = isRoot && !matches.some(({ record }) => record.route.components)
    return { kind: isBlank ? 'notFound' : 'unfilled' }
  }
  // One placeholder is enough, and it goes where the route's own view would.
  if (name || (parent && !matchOf(parent.content))) return { kind: 'nothing' }
  return {
    kind: snapshot.status === 'failed' ? 'error' : 'loading',
    component: 'placeholder' in snapshot ? snapshot.placeholder : undefined,
  }
}

/** A hold from outside any view goes to the innermost that has a `loading` view. */
function isHeld({ matches, holds }: Snapshot, match: Match): boolean {
  const depth = matches.indexOf(match)
  const isInnermost = () => !matches.slice(depth + 1).some(({ record }) => record.lazy?.loading)
  return holds.some((holder) => (holder === undefined ? isInnermost() : holder === depth))
}

/** Whether a view that is mounted for `a` can go on to show `b`. */
export function isSameView(a: Content, b: Content): boolean {
  const [ours, theirs] = [matchOf(a), matchOf(b)]
  if (a.component !== b.component || ours?.record !== theirs?.record) return false
  if (!ours || !theirs) return a.kind === b.kind
  if (ours.record.route.remount && ours.key !== theirs.key) return false
  return hasSameContext(ours, theirs)
}

function ownValue<T>(record: Readonly<Record<string, T>> = {}, key: string): T | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined
}
