/** First in, first out. The array is reused, which makes a write a good deal quicker. */
export class Queue<T> {
  readonly #items: (T | undefined)[] = []
  #head = 0
  size = 0

  push(item: T): void {
    this.#items[this.#head + this.size++] = item
  }

  shift(): T {
    const item = this.#items[this.#head]!
    this.#items[this.#head++] = undefined
    if (!--this.size) this.#head = 0
    return item
  }
}
