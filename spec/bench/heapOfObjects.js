/** Compiled code and the engine's own tables, which grow for as long as the optimiser works. */
const ENGINE = ['code', 'hidden', 'native', 'synthetic', 'object shape']

/** The bytes that a page's objects, arrays, closures and strings take, from a heap snapshot. */
export async function heapOfObjects(devtools) {
  let text = ''
  const append = ({ chunk }) => (text += chunk)
  devtools.on('HeapProfiler.addHeapSnapshotChunk', append)
  await devtools.send('HeapProfiler.takeHeapSnapshot')
  devtools.off('HeapProfiler.addHeapSnapshotChunk', append)

  const { snapshot, nodes } = JSON.parse(text)
  const { node_fields: fields, node_types: choices } = snapshot.meta
  const [type, size] = ['type', 'self_size'].map((field) => fields.indexOf(field))
  let bytes = 0
  for (let at = 0; at < nodes.length; at += fields.length) {
    if (!ENGINE.includes(choices[type][nodes[at + type]])) bytes += nodes[at + size]
  }
  return bytes
}
