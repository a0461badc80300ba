// This is JavaScript so that the guide's server can import it too.

/** Letters that Unicode does not split into a base letter and an accent. */
const PLAIN_LETTERS = {
  æ: 'ae',
  ð: 'd',
  đ: 'd',
  ə: 'e',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  ø: 'o',
  œ: 'oe',
  ß: 'ss',
  þ: 'th',
}

export function toSearchKey(text) {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\p{Mark}'‘’ʻ`]/gu, '')
    .replace(/[^ -~]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(/[^\p{Letter}\p{Number}]+/gu, ' ')
    .trim()
}
