import { assertNoLoop, flush } from './scheduler.js'
import { differ, Signal, stampOf } from './Signal.js'

/** A node whose value is written from outside the graph. */
export class Cell<T> extends Signal<T> {
  set(value: T, stamp = stampOf(value)): void {
    if (differ(stamp, this.value)) {
      assertNoLoop()
      this.accept(value, stamp)
      this.notify()
      flush()
    }
  }
}
