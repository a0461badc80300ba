/** The orders of a table of cities. A minus means descending. */
export const SORTS = ['name', '-name', 'population', '-population'] as const

export type Sort = (typeof SORTS)[number]
