import { tagOf } from '../../reactive/tagOf.js'
import { RouterError } from '../../url/RouterError.js'
import { isView } from '../table/checkDefinition.js'
import type { LoadResult } from '../types/definitions.js'

const KEYS = ['data', 'context', 'redirect', 'component']

/** Throws for what a `load` must not give. Data that is returned bare would otherwise go missing. */
export function checkLoaded(name: string, loaded: LoadResult | void): void {
  function refuse(given: string, remedy = 'Wrap it in { data }'): never {
    throw new RouterError(
      'invalid-answer',
      `The load of route "${name}" returned ${given}. ${remedy}.`,
    )
  }

  // A short arrow function that only does something may give a count or a flag.
  if (!loaded || typeof loaded === 'number' || typeof loaded === 'boolean') return
  const kind = tagOf(loaded)
  if (kind !== 'Object') refuse(`a bare ${kind}`)
  const stray = Object.keys(loaded).find((key) => !KEYS.includes(key))
  if (stray) refuse(`"${stray}"`)
  if (loaded.component && !isView(loaded.component)) {
    refuse('a component that is not one', "Give the module's default export")
  }
}
