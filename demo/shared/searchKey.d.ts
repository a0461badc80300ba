/** Drops case, accents and punctuation, so that "sao paulo" finds São Paulo and "lodz" Łódź. */
export function toSearchKey(text: string): string
