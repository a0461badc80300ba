/** Lets a method work detached. It stays on the prototype, so `super` and overrides work too. */
export function bound<This extends object>(
  _method: unknown,
  { name, addInitializer }: ClassMethodDecoratorContext<This>,
): void {
  addInitializer(function () {
    bindMethod(this, name)
  })
}

/**
 * Gives the instance a bound copy of its class's method, which may be a subclass's override. A
 * subclass's field replaces the copy later. Its accessor is left alone, since it may need fields
 * that do not exist yet.
 */
export function bindMethod(instance: object, name: PropertyKey, enumerable = false): void {
  const method: unknown = inheritedDescriptor(instance, name)?.value
  if (typeof method !== 'function') return
  const value: unknown = method.bind(instance)
  Object.defineProperty(instance, name, { value, enumerable, writable: true, configurable: true })
}

function inheritedDescriptor(object: object, name: PropertyKey): PropertyDescriptor | undefined {
  const prototype: object | null = Object.getPrototypeOf(object)
  if (!prototype) return undefined
  return Object.getOwnPropertyDescriptor(prototype, name) ?? inheritedDescriptor(prototype, name)
}
