import type { City } from './city.js'

/** Yields the cities in batches as they arrive, with the number that there will be in all. */
export async function* downloadCities(): AsyncGenerator<{ cities: City[]; total: number }> {
  const response = await fetch('/atlas/assets/cities.tsv')
  if (!response.ok || !response.body) throw new Error(`The server answered ${response.status}.`)

  let total: number | undefined
  let received = 0
  for await (const lines of readLines(response.body)) {
    total ??= Number(lines.shift())
    received += lines.length
    yield { cities: lines.map(parseCity), total }
  }
  if (received !== total) throw new Error('The download was cut short.')
}

async function* readLines(body: NonNullable<Response['body']>): AsyncGenerator<string[]> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader()
  let unfinished = ''
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (unfinished + chunk.value).split('\n')
    unfinished = lines.pop() ?? ''
    if (lines.length) yield lines
  }
}

function parseCity(line: string): City {
  const [id, name = '', country = '', isCapital, population, latitude, longitude] = line.split('\t')
  return {
    id: Number(id),
    name,
    country,
    isCapital: isCapital === '1',
    population: Number(population),
    latitude: Number(latitude),
    longitude: Number(longitude),
    searchKey: '',
  }
}
