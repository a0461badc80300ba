import { layerOf, pageOf, type Layer } from '../Snapshot.js'
import type { RouteLocation } from '../types/locations.js'
import { isDeparture, type NavigationRequest, type Pipeline } from './Pipeline.js'

/** Whose a leave hook is: that of a view in the page or in a modal, or of no view. */
type Owner = Layer | 'app'

/** Asks the leave hooks of all that one navigation leaves, once however often it is redirected. */
export class Departure {
  readonly #pipeline: Pipeline
  #unasked: readonly Owner[]

  constructor(pipeline: Pipeline, request: NavigationRequest) {
    this.#pipeline = pipeline
    const hasPage = isDeparture(request) && pipeline.publisher.snapshot.status !== 'initial'
    this.#unasked = hasPage ? ['app', 'page', 'modal'] : []
  }

  mustAsk(to: RouteLocation): boolean {
    return this.#ownersFor(to).length > 0
  }

  /** Whether they all let the user go. */
  ask(to: RouteLocation, signal: AbortSignal): Promise<boolean> {
    const { publisher, leaveHooks } = this.#pipeline
    const { snapshot } = publisher
    const owners = this.#ownersFor(to)
    this.#unasked = this.#unasked.filter((owner) => !owners.includes(owner))
    return leaveHooks.ask(to, signal, (view) => {
      const owner = view ? layerOf(view.snapshot) : 'app'
      if (!owners.includes(owner)) return undefined
      return (owner === 'page' ? pageOf(snapshot) : snapshot).location
    })
  }

  #ownersFor(to: RouteLocation): Owner[] {
    const from = this.#pipeline.publisher.state.location
    const page = !to.background && to.path !== (from.background ?? from).path
    const modal = !!from.background && (!to.background || to.path !== from.path)
    const isLeft = { page, modal, app: page || modal || to.path !== from.path }
    return this.#unasked.filter((owner) => isLeft[owner])
  }
}
