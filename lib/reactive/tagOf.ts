/** `'Object'`, `'Map'`, `'Date'` and so on. Unlike instanceof, it knows objects from another frame. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)
