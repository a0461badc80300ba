const AUTHORS = [
  'Amara',
  'Bao',
  'Clara',
  'Dev',
  'Emil',
  'Farah',
  'Goran',
  'Hana',
  'Ines',
  'Jun',
  'Kofi',
]

const OPENINGS = [
  'Came to {city} for two nights and stayed for five.',
  'Get up early: {city} is at its best before eight.',
  'Crossed {city} on foot, which took all day.',
  'My third time in {city}, and still a street that I had missed.',
  'It rained for our whole stay in {city}, and we hardly minded.',
  'A day is not enough for {city}.',
  'Changed trains in {city} and had four hours to spend.',
]

const TIPS = [
  'Eat where the queue is longest.',
  'The market is worth a morning, so go hungry.',
  'Take any bus to the end of its line and walk back.',
  'Bring small change and good shoes.',
  'Find a roof to watch the sunset from.',
  'The small museums beat the big one.',
  'Ten words of the language opened every door.',
  'Leave one afternoon with no plan.',
  'Ask a baker where to have dinner.',
]

const LATEST = Date.UTC(2025, 11, 1)
const WEEK_MS = 7 * 24 * 60 * 60 * 1000

/** Made-up notes for a city, oldest first: one for each 100,000 people, and at most 60. */
export function sampleNotes({ cityId, name, population }) {
  const count = Math.min(Math.floor(population / 100_000), 60)
  return Array.from({ length: count }, (_, index) => {
    const pick = (choices) => choices[(cityId + index) % choices.length]
    return {
      author: pick(AUTHORS),
      text: `${pick(OPENINGS).replace('{city}', name)} ${pick(TIPS)}`,
      writtenAt: LATEST - (count - index) * WEEK_MS,
    }
  })
}
