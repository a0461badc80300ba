/** Points to another entry. */
export type EntryRef = Pick<Stamp, 'key' | 'index'>

/** What the router keeps with an entry for its own use. Whatever is added here is stored with it. */
export interface EntryFields {
  state?: unknown
  referrer?: unknown
  /** For a modal, the entry of the page behind it. */
  background?: EntryRef
}

/** The value of `history.state.switchyard`. A stored format. */
export interface Stamp extends EntryFields {
  format: 1
  /** Names the entry for as long as it exists. Scroll positions are filed under it. */
  key: string
  /** Its place in the list. Browsers do not tell, and undoing a jump needs the distance. */
  index: number
}

export interface Entry extends Stamp {
  url: string
  /** Set when somebody else has just made this entry, such as the browser for a `#x` link. */
  isForeign?: boolean
}

/** What the Navigation API tells of an entry. It counts only the entries of this frame and origin. */
export interface Slot {
  /** Stays the same when the entry is replaced. */
  key: string
  index: number
  isLast: boolean
}

/** All that can be seen of a history at one moment. */
export interface Observation {
  url: string
  length: number
  /** The stamp that the current entry holds, or that is remembered for it. */
  stamp?: Stamp | undefined
  slot?: Slot | undefined
}

export const fieldsOf = ({ state, referrer, background }: EntryFields): EntryFields => ({
  state,
  referrer,
  ...(background && { background }),
})
