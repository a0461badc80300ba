import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'

/**
 * Fills `folder` by calling `build` on a draft of it, unless that has been done. Workers are
 * separate processes, so the draft doubles as their lock.
 */
export async function buildOnce(folder, build) {
  const draft = `${folder}.draft`
  while (!existsSync(folder)) {
    // Only the call that creates a folder is given its path.
    if (!mkdirSync(draft, { recursive: true })) {
      await sleep(100)
      continue
    }
    // A worker whose test times out exits in mid-build, and must not keep the lock.
    const unlock = () => rmSync(draft, { recursive: true, force: true })
    process.once('exit', unlock)
    try {
      if (existsSync(folder)) break
      await build(draft)
      renameSync(draft, folder)
    } finally {
      process.off('exit', unlock)
      unlock()
    }
  }
  return folder
}
