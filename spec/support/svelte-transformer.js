import { createHash } from 'node:crypto'
import { compile, compileModule, VERSION } from 'svelte/compiler'

/** Lets jest import components and rune modules. svelte-jester does not run on jest 30. */
export default {
  // Compiled code runs only on the Svelte that made it, which jest's own key knows nothing of.
  getCacheKey: (source, filename, { configString, instrument }) =>
    createHash('sha1')
      .update([VERSION, configString, instrument, filename, source].join())
      .digest('hex'),

  process(source, filename, { transformerConfig: { generate } }) {
    const compiler = filename.endsWith('.svelte') ? compile : compileModule
    const { js } = compiler(source, { filename, generate })
    return { code: js.code, map: js.map }
  },
}
