import { MAX_REDIRECTS } from './Pipeline.js'

/**
 * Each request to revalidate starts an epoch, and outdates the answers and the data of all earlier
 * ones. Whichever navigation next gets to the end with those of the new epoch has served it.
 */
export class Revalidations {
  epoch = 0
  #served = 0
  #inARow = 0

  get isDue(): boolean {
    return this.#served < this.epoch
  }

  request(): void {
    this.epoch++
  }

  serve(epoch: number): void {
    this.#served = Math.max(this.#served, epoch)
  }

  /** Whether to run once more with no rest between. A guard may be causing them itself. */
  mayRepeat(): boolean {
    return ++this.#inARow <= MAX_REDIRECTS
  }

  rest(): void {
    this.#inARow = 0
  }
}
