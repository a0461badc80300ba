/** Equal values stay the same object, so that effects which read them do not run again. */
export const reuseIfEqual = <T>(old: T | undefined, next: T): T =>
  JSON.stringify(old) === JSON.stringify(next) ? old! : next
