import { CollectionStore, PersistedStore } from 'svelte-switchyard'
import * as v from 'valibot'

const schema = v.array(v.object({ cityId: v.number() }))

/** The stops of the user's trip, in order. */
export const trip = new CollectionStore(
  new PersistedStore<v.InferOutput<typeof schema>>('atlas-trip', [], { schema }),
)

export const isOnTrip = (cityId: number) => trip.find({ cityId }) !== undefined

export function toggleStop(cityId: number): void {
  if (isOnTrip(cityId)) trip.remove({ cityId })
  else trip.push({ cityId })
}
