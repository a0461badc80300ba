import { Store, StoreError } from 'svelte-switchyard'
import { session } from './data.js'

/** The text of the toast. */
export const notice = new Store<string | undefined>(undefined)

session.subscribe(() => notice.set(undefined))

/** Why a request failed, in the server's own words if it had any. */
export const reasonOf = (error: Error) =>
  (error.cause instanceof Error ? error.cause : error).message

/** Resolves to whether a write was saved. If not it has been taken back, and the toast says so. */
export async function isSaved(write: Promise<unknown>, failure: string): Promise<boolean> {
  try {
    await write
    return true
  } catch (error) {
    const isCleared = error instanceof StoreError && error.code === 'cleared'
    notice.set(
      isCleared
        ? 'You signed out before all your changes were saved.'
        : `${failure} ${reasonOf(error as Error)}`,
    )
    return false
  }
}
