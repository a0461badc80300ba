import { QuerySchema } from 'svelte-switchyard'
import * as v from 'valibot'

export const schema = new QuerySchema(v.object({ q: v.optional(v.string(), '') }))
