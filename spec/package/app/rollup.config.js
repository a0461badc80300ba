import { nodeResolve } from '@rollup/plugin-node-resolve'
import svelte from 'rollup-plugin-svelte'

export default {
  input: 'main.js',
  output: { dir: 'dist' },
  plugins: [
    svelte({ emitCss: false }),
    nodeResolve({ browser: true, exportConditions: ['svelte'] }),
  ],
}
