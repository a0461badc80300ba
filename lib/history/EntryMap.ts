/** As many as the browser with the longest history keeps. */
export const MAX_ENTRIES = 100

/** A value for each history entry. Past `MAX_ENTRIES`, it drops the one that was set longest ago. */
export class EntryMap<Value> extends Map<string, Value> {
  override set(key: string, value: Value): this {
    // Deleting first moves it to the young end.
    this.delete(key)
    super.set(key, value)
    if (this.size > MAX_ENTRIES) this.delete(this.keys().next().value!)
    return this
  }
}
