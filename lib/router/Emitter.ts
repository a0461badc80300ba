/** Listeners by event name. */
export class Emitter<Events> {
  readonly #subscriptions = new Set<[keyof Events, (detail: never) => void]>()

  on<Name extends keyof Events>(name: Name, listener: (detail: Events[Name]) => void): () => void {
    const subscription: [Name, typeof listener] = [name, listener]
    this.#subscriptions.add(subscription)
    return () => void this.#subscriptions.delete(subscription)
  }

  /** Calls every listener, passing what one throws to `onThrow`. Returns whether there was any. */
  emit<Name extends keyof Events>(
    name: Name,
    detail: Events[Name],
    onThrow: (error: unknown) => void,
  ): boolean {
    const due = [...this.#subscriptions].filter(([event]) => event === name)
    for (const subscription of due) {
      try {
        if (this.#subscriptions.has(subscription)) subscription[1](detail as never)
      } catch (error) {
        onThrow(error)
      }
    }
    return due.length > 0
  }

  clear(): void {
    this.#subscriptions.clear()
  }
}
