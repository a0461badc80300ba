import { StoreError } from '../reactive/StoreError.js'
import { API_MEMBERS } from './Server.js'
import type { EntityResourceOptions } from './types.js'

const CALLBACKS = ['matches', 'sort', 'draft'] as const

export function checkOptions<T, Filter, Input, Changes>(
  options: EntityResourceOptions<T, Filter, Input, Changes>,
): void {
  if (typeof options?.name !== 'string' || !options.name) {
    throw new StoreError(
      'invalid-argument',
      'EntityResource needs a name. Pass { client, name, api } as its second argument.',
    )
  }
  const { name, client, api, staleTime } = options
  const refuse = (option: string, wanted: string): never => {
    throw new StoreError('invalid-argument', `The resource "${name}" needs ${wanted} as ${option}.`)
  }
  const checkOptional = (option: string, value: unknown) => {
    if (value !== undefined && typeof value !== 'function') refuse(option, 'a function')
  }

  if (typeof client?.getQueryCache !== 'function') {
    refuse('client', 'a QueryClient of @tanstack/query-core')
  }
  if (Object(api) !== api) refuse('api', `an object with any of ${API_MEMBERS.join(', ')}`)
  for (const member of API_MEMBERS) checkOptional(`api.${member}`, api[member])
  for (const callback of CALLBACKS) checkOptional(callback, options[callback])
  if (staleTime !== undefined && !(typeof staleTime === 'number' && staleTime >= 0)) {
    refuse('staleTime', 'a number of milliseconds')
  }
}
