/** A seeded source of whole numbers below a bound, so that each library gets the same work. */
export function randomInts(seed) {
  return (bound) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0
    return Math.floor((seed / 2 ** 32) * bound)
  }
}

export const MAX_SCORE = 2 ** 30

/** Every second row is active. */
export function makeRows(count, idOf = (index) => `row-${index}`) {
  const random = randomInts(1)
  return Array.from({ length: count }, (_, index) => ({
    id: idOf(index),
    name: `Row ${index}`,
    score: random(MAX_SCORE),
    active: index % 2 === 0,
  }))
}

export const getId = (row) => row.id
export const isActive = (row) => row.active
export const byScore = (a, b) => b.score - a.score
export const top50 = (rows) => rows.filter(isActive).sort(byScore).slice(0, 50)
