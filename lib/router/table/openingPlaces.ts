import type { Destination, Locator } from './Locator.js'
import type { Place } from './StickyParams.js'

/** How many redirects are followed, and how many segments of a mistyped path are looked at. */
const LIMIT = 10

/** Where to look for sticky params in an app that has been opened at `address`, the best first. */
export function* openingPlaces(locator: Locator, address: string): Iterable<Place> {
  const opening = locator.fromAddress(address)
  const { isMiss, location } = locator.locate(opening)
  // Anyone can type a URL that has no route, and the links on its page must still be drawn.
  for (const url of isMiss ? parentsOf(location.path) : []) {
    if (!locator.locate({ url }).isMiss) yield* placesFrom(locator, { url })
  }
  yield* placesFrom(locator, opening)
  // A page that has no such param, such as `/legal`, has links to those that do.
  yield* placesFrom(locator, { url: '/' })
}

/** The place of `start`, and those that the table redirects to from there. */
function* placesFrom(locator: Locator, start: Destination): Iterable<Place> {
  let next: Destination | undefined = start
  try {
    for (let count = 0; next && count <= LIMIT; count++) {
      const { record, location, redirect } = locator.locate(next)
      yield { record, params: location.params }
      next = redirect()
    }
  } catch {
    // The redirect may need the very param that is being looked for.
  }
}

/** The paths above `path`, the nearest first. */
function parentsOf(path: string): string[] {
  const segments = path.split('/').slice(1, LIMIT + 1)
  return segments.map((_, depth) => '/' + segments.slice(0, depth).join('/')).reverse()
}
