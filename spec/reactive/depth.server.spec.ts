import { Computed, EntityStore, Store } from 'svelte-switchyard/core'
import { record } from './support.js'

function chain(source, length, read = (previous) => previous.get()) {
  let last = source
  for (let i = 0; i < length; i++) {
    const previous = last
    last = new Computed(() => read(previous) + 1)
  }
  return last
}

/** Calls `action` under this many more frames. */
const under = (frames, action) => (frames ? under(frames - 1, action) + 0 : action())

describe('a long chain', () => {
  // This one comes first, while the kit's code is uncompiled and its frames are at their largest.
  it.each([910, 5000])('of %i can be subscribed to from cold', (length) => {
    const source = new Store(0)
    const seen = record(chain(source, length))
    source.set(1)
    expect(seen).toEqual([length, length + 1])
  })

  it('may be all query functions', () => {
    const rows = new EntityStore((row) => row.id, [{ id: 1 }, { id: 2 }])
    const limit = new Store(1)
    let query = rows.query(() => ({ limit: limit.get() }))
    for (let i = 0; i < 3000; i++) {
      const previous = query
      query = rows.query(() => ({ limit: previous.current.length }))
    }
    const seen = record(query.ids)
    limit.set(2)
    expect(seen).toEqual([[1], [1, 2]])
  })

  it('may have functions that each need much of the stack', () => {
    const end = chain(new Store(0), 600, (previous) => under(200, () => previous.get()))
    expect(end.get()).toBe(600)
  })

  it('may have functions that all read the source first', () => {
    const source = new Store(0)
    const seen = record(chain(source, 3000, (previous) => source.get() + previous.get()))
    source.set(1)
    expect(seen).toEqual([3000, 6001])
  })

  it('may have functions that write', () => {
    const runs = new Store(0)
    const end = chain(new Store(0), 2000, (previous) => {
      runs.update((count) => count + 1)
      return previous.get()
    })
    expect(end.get()).toBe(2000)
    expect(runs.get()).toBeLessThanOrEqual(4000)
  })

  it('may make each link when it is first needed', () => {
    const cells = []
    const cell = (n) => (cells[n] ??= new Computed(() => (n ? cell(n - 1).get() + 1 : 0)))
    expect(cell(5000).get()).toBe(5000)
  })

  it('runs each function once for a change at its start', () => {
    const source = new Store(0)
    let runs = 0
    record(chain(source, 3000, (previous) => (runs++, previous.get())))
    runs = 0
    source.set(1)
    expect(runs).toBe(3000)
  })
})

describe('a stack overflow', () => {
  it('does not stick to a chain that was read with the stack nearly full', () => {
    const source = new Store(0)
    const end = chain(source, 50)
    let overflows = 0
    const readAtEachDepth = () => {
      try {
        return readAtEachDepth()
      } catch {
        overflows++
        return end.get()
      }
    }
    expect(readAtEachDepth()).toBe(50)
    expect(overflows).toBeGreaterThan(1)
    const seen = record(end)
    source.set(1)
    expect(seen).toEqual([50, 51])
  })

  it('in a function is thrown, and is tried again at the next read', () => {
    let frames = Infinity
    const source = new Store(0)
    const end = chain(new Computed(() => under(frames, () => source.get())), 500)
    expect(() => end.get()).toThrow('Maximum call stack')
    frames = 1
    expect(end.get()).toBe(500)
  })

  it('leaves a subscription working', () => {
    const frames = new Store(1)
    const seen = record(chain(new Computed(() => under(frames.get(), () => frames.get())), 3))
    expect(() => frames.set(Infinity)).toThrow('Maximum call stack')
    frames.set(2)
    expect(seen).toEqual([4, 5])
  })
})
