const numbers = new Intl.NumberFormat('en')
const dates = new Intl.DateTimeFormat('en', { dateStyle: 'medium' })
const regionNames = new Intl.DisplayNames('en', { type: 'region' })

export const countryName = (code: string) => regionNames.of(code) ?? code

export const formatNumber = (value: number) => numbers.format(Math.round(value))

export const formatDate = (time: number) => dates.format(time)

export const formatCities = (count: number) =>
  `${formatNumber(count)} ${count === 1 ? 'city' : 'cities'}`

export const formatDistance = (kilometres: number) =>
  `${kilometres < 10 ? kilometres.toFixed(1) : formatNumber(kilometres)} km`

/** GeoNames gives 0 for a population that it does not know. */
export const formatPopulation = (population: number) =>
  population ? formatNumber(population) : 'Unknown'

export const formatLatitude = (degrees: number) =>
  `${Math.abs(degrees).toFixed(2)}° ${degrees < 0 ? 'S' : 'N'}`

export const formatLongitude = (degrees: number) =>
  `${Math.abs(degrees).toFixed(2)}° ${degrees < 0 ? 'W' : 'E'}`
