import fc from 'fast-check'
import { MemoryHistory } from 'svelte-switchyard'

/** A memory history whose list and position the spec can see. A browser's `go` is not immediate. */
export class OpenHistory extends MemoryHistory {
  urls = ['/']
  position = 0
  isLagging = false

  push(url, state) {
    this.urls.splice(++this.position, Infinity, url)
    super.push(url, state)
  }

  replace(url, state) {
    this.urls[this.position] = url ?? this.url
    super.replace(url, state)
  }

  go(delta) {
    const move = () => {
      if (this.urls[this.position + delta]) this.position += delta
      super.go(delta)
    }
    if (this.isLagging) setTimeout(move, 1)
    else move()
  }
}

/** What each next hook, guard, load or import does. Most simply agree, and some send to a `url`. */
export const conductsWith = (url) =>
  fc.infiniteStream(
    fc.record({
      delay: fc.constantFrom(0, 0, 0, 2, 10),
      deed: fc.oneof(
        { weight: 14, arbitrary: fc.constant('agree') },
        { weight: 2, arbitrary: fc.constantFrom('refuse', 'throw') },
        { weight: 1, arbitrary: url },
      ),
    }),
  )

/** A function that acts out the next of `conducts`, with one of the answers that it is given. */
export const actorFor = (conducts) => async (onAgree, onRefuse, onRedirect) => {
  const { delay, deed } = conducts.next().value
  if (delay) await new Promise((resolve) => setTimeout(resolve, delay))
  if (deed === 'throw') throw new Error('planned')
  return deed === 'agree' ? onAgree : deed === 'refuse' ? onRefuse : onRedirect(deed)
}
