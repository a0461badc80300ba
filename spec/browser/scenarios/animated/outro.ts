/** Unless the fixture gives a duration, it lasts until a spec finishes it. */
export const outro = () => ({ duration: fixture.duration ?? 600_000, css: (t) => `opacity: ${t}` })
