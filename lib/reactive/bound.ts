/** Lets a method work detached. It stays on the prototype, so `super` and overrides work too. */
export function bound<This extends object>(
  _method: unknown,
  { name, access, addInitializer }: ClassMethodDecoratorContext<This>,
): void {
  addInitializer(function () {
    // Looked up on the instance, so that it is a subclass's override that gets bound.
    const value = access.get(this).bind(this)
    Object.defineProperty(this, name, { value, writable: true, configurable: true })
  })
}
