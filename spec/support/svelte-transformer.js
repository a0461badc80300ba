import { compile, compileModule } from 'svelte/compiler'

/** Lets jest import components and rune modules. svelte-jester does not run on jest 30. */
export default {
  process(source, filename, { transformerConfig: { generate } }) {
    const compiler = filename.endsWith('.svelte') ? compile : compileModule
    const { js } = compiler(source, { filename, generate })
    return { code: js.code, map: js.map }
  },
}
