import type { Level, Scene } from '../router/Scene.js'
import type { RouteView } from '../router/types/definitions.js'

/** One life of a view in the DOM. A new one makes the `Viewport` swap. */
export interface Mount {
  /** The location at which the view threw. The next one gives it a fresh start. */
  crashedAt?: Scene['location']
}

/** What one `Viewport` shows of a scene. */
export interface Frame {
  mount: Mount
  scene: Scene
  outlet: string | undefined
  /** The index of its level. A stand-in or a notice has no level, and lies below them all. */
  depth: number
  level?: Level | undefined
  view?: RouteView | undefined
  /** The snippet to show for want of a view. `empty` is a nested outlet's own `fallback`. */
  notice?: 'loading' | 'error' | 'fallback' | 'empty' | undefined
  /** The `loading` view that stands in while the view is mounted but hidden. */
  cover?: RouteView | undefined
}

/** The frame for `scene`. It keeps the mount of the `last` one for as long as the view may stay. */
export function nextFrame(
  scene: Scene,
  outlet: string | undefined,
  parent: Frame | undefined,
  last: Frame | undefined,
): Frame {
  const frame: Frame = { mount: {}, scene, outlet, ...pick(scene, outlet, parent) }
  if (!last || (last.mount.crashedAt ?? scene.location) !== scene.location) return frame

  // New params are loading. The view waits out of sight, with the props that it had.
  const record = last.level?.record
  if (scene.status === 'loading' && record === scene.stalled && record && !record.route.remount) {
    return { ...last, cover: outlet ? nothing : scene.standIn }
  }
  return isSameView(frame, last) ? { ...frame, mount: last.mount } : frame
}

const nothing = (() => ({})) as RouteView

function pick(
  { levels, status, standIn, holds }: Scene,
  outlet: string | undefined,
  parent: Frame | undefined,
): Omit<Frame, 'mount' | 'scene' | 'outlet'> {
  const viewOf = (level: Level | undefined) =>
    outlet === undefined ? level?.view : ownValue(level?.record.route.components, outlet)
  const start = parent ? parent.depth + 1 : 0
  let depth = levels.findIndex((level, index) => index >= start && viewOf(level))
  // A layout may fill the named outlets in its own view, for children that do not.
  if (depth < 0 && outlet && !parent?.outlet && viewOf(levels[start - 1])) depth = start - 1

  const level = levels[depth]
  if (level) {
    // A hold from outside any view goes to the innermost that has a cover.
    const isInnermost = () => !levels.slice(depth + 1).some(({ record }) => record.lazy?.loading)
    const isHeld = holds?.some((holder) =>
      holder === undefined ? isInnermost() : holder === depth,
    )
    const cover = isHeld && !outlet ? level.record.lazy?.loading : undefined
    return { depth, level, view: viewOf(level), cover }
  }

  const none = { depth: Infinity }
  if (status === 'ready') {
    const isBlank = !parent && !outlet && !levels.some(({ record }) => record.route.components)
    return { ...none, notice: isBlank ? 'fallback' : 'empty' }
  }
  if (outlet || start === Infinity) return none
  return standIn
    ? { ...none, view: standIn }
    : { ...none, notice: status === 'failed' ? 'error' : 'loading' }
}

function isSameView(a: Frame, b: Frame): boolean {
  if (a.view !== b.view || a.notice !== b.notice || a.level?.record !== b.level?.record)
    return false
  if (!a.level || !b.level) return true
  if (a.level.record.route.remount && a.level.paramsKey !== b.level.paramsKey) return false
  // Svelte reads a context once, as a component is created.
  const [ours, theirs] = [a.level.context, b.level.context]
  return ours.size === theirs.size && [...ours].every(([key, value]) => theirs.get(key) === value)
}

function ownValue<T>(record: Readonly<Record<string, T>> = {}, key: string): T | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined
}
