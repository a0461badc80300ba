/** Resolves once `condition` holds. jsdom moves through its history in a later task. */
export async function until(condition: () => boolean) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve))
}

/** Starts from a new last entry at `address`. */
export const openAt = (address: string) => history.pushState(null, '', address)
