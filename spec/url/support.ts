import fc from 'fast-check'

export const runs = { seed: 1, numRuns: 500 }

const awkward = fc.constantFrom(
  ...'/\\?#%&=+,;:.-_~*<>$ \t\n\0',
  ...['%2F', '%25', '%2e', '..', '<0>', '$&', 'é', 'e\u0301', 'İ', 'A', 'a', '1', '__proto__'],
)

/** Any well-formed text, with what means something in a URL made likely. */
export const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: awkward, maxLength: 5 }),
)

/** Text from which a browser may or may not read a scheme and a host. */
export const anyHref = fc.string({
  unit: fc.constantFrom(...'///\\\t\n\r .:?#@x', '..', '%2e', 'http:', 'other.test'),
  maxLength: 7,
})
