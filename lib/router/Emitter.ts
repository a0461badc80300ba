import { RouterError } from '../url/RouterError.js'
import type { RouterEvents } from './types/navigation.js'

type EventName = keyof RouterEvents

const EVENTS: EventName[] = ['loading', 'updated', 'denied', 'notFound', 'error']

/** The listeners to a router's events. */
export class Emitter {
  readonly #subscriptions = new Set<[EventName, (detail: unknown) => void]>()

  on(name: EventName, listener: (detail: unknown) => void): () => void {
    if (!EVENTS.includes(name)) {
      throw new RouterError(
        'invalid-option',
        `There is no event "${name}". Try: ${EVENTS.join(', ')}.`,
      )
    }
    const subscription: [EventName, typeof listener] = [name, listener]
    this.#subscriptions.add(subscription)
    return () => void this.#subscriptions.delete(subscription)
  }

  /** Calls every listener, passing what one throws to `onThrow`. Returns whether there was any. */
  emit(name: EventName, detail: unknown, onThrow: (error: unknown) => void): boolean {
    const due = [...this.#subscriptions].filter(([event]) => event === name)
    for (const subscription of due) {
      try {
        if (this.#subscriptions.has(subscription)) subscription[1](detail)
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
