const SCRATCH = 'switchyard:scratch'
/** A tab that was frozen halfway through would hold up the others for good. */
const PATIENCE_MS = 1000

/**
 * A crash can leave half a record at the end of Chromium's write log. Its next run reads up to there
 * and appends behind it, and the run after that finds a bad checksum and deletes all of the origin's
 * databases. Deleting a database makes Chromium start a new log, so this makes one to delete.
 */
export async function retireLog(): Promise<void> {
  // Only Chromium has this field.
  if (!('dataLoss' in (globalThis.IDBVersionChangeEvent?.prototype ?? {}))) return
  const opening = indexedDB.open(SCRATCH)
  opening.onsuccess = () => opening.result.close()
  const deleting = indexedDB.deleteDatabase(SCRATCH)
  let timer: ReturnType<typeof setTimeout> | undefined
  await new Promise((resolve) => {
    deleting.onsuccess = deleting.onerror = resolve
    timer = setTimeout(resolve, PATIENCE_MS)
  })
  clearTimeout(timer)
}
