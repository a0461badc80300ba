import { jest } from '@jest/globals'
import { derived, readable, writable } from 'svelte/store'
import { batch, Computed, EntityStore, Store, tracked } from 'svelte-switchyard/core'
import { codeOf, record } from './support.js'

function chain(source, length) {
  let last = source
  for (let i = 0; i < length; i++) {
    const previous = last
    last = new Computed(() => previous.get() + 1)
  }
  return last
}

describe('Computed', () => {
  it('emits only whole states of an uneven diamond', () => {
    const a = new Store(0)
    const c = chain(a, 2)
    const seen = record(new Computed(() => a.get() + c.get()))
    a.set(1)
    expect(seen).toEqual([2, 4])
  })

  it('runs only when read, and again only when an input changed', () => {
    const [a, other] = [new Store(1), new Store(1)]
    const compute = jest.fn(() => a.get() * 2)
    const double = new Computed(compute)
    a.set(2)
    expect(compute).not.toHaveBeenCalled()
    expect(double.get()).toBe(4)
    other.set(2)
    expect(double.current).toBe(4)
    expect(compute).toHaveBeenCalledTimes(1)
  })

  it('finds its inputs afresh on each run', () => {
    const [useA, a, b] = [new Store(true), new Store('a'), new Store('b')]
    const compute = jest.fn(() => (useA.get() ? a.get() : b.get()))
    const seen = record(new Computed(compute))
    b.set('b2')
    useA.set(false)
    a.set('a2')
    expect(seen).toEqual(['a', 'b2'])
    expect(compute).toHaveBeenCalledTimes(2)
  })

  it('stops at a primitive that did not change, NaN included', () => {
    const text = new Store('x')
    const number = new Computed(() => Number(text.get()))
    const seen = record(new Computed(() => [number.get()]))
    text.set('y')
    expect(seen).toEqual([[NaN]])
  })

  it('passes on an object that was changed in place', () => {
    const form = new Store({ address: { city: 'Oslo' } })
    const address = new Computed(() => form.get().address)
    const seen = record(new Computed(() => address.get().city))
    form.get().address.city = 'Lima'
    form.refresh()
    expect(seen).toEqual(['Oslo', 'Lima'])
  })

  it('is right inside a batch', () => {
    const a = new Store(0)
    const next = chain(a, 1)
    const seen = record(next)
    batch(() => {
      a.set(1)
      expect(next.get()).toBe(2)
      a.set(2)
    })
    expect(seen).toEqual([1, 3])
  })

  it('throws what its function threw, and recovers', () => {
    const a = new Store(1)
    const checked = new Computed(() => {
      if (a.get() < 0) throw new RangeError('negative')
      return a.get()
    })
    const seen = record(checked)
    expect(() => a.set(-1)).toThrow('negative')
    expect(() => checked.get()).toThrow('negative')
    a.set(2)
    expect(seen).toEqual([1, 2])
  })

  it('reports a cycle, and recovers when it is broken', () => {
    const closed = new Store(false)
    const a = new Computed(() => (closed.get() ? b.get() : 0))
    const b = new Computed(() => a.get() + 1)
    const seen = record(b)
    expect(codeOf(() => closed.set(true))).toBe('cycle')
    expect(codeOf(() => a.get())).toBe('cycle')
    closed.set(false)
    expect([a.get(), seen.at(-1)]).toEqual([0, 1])
  })

  it('reports a cycle through thousands of nodes', () => {
    const end = chain({ get: () => end.get() }, 3500)
    expect(codeOf(() => end.get())).toBe('cycle')
  })

  it('handles a chain of 20,000, observed or not', () => {
    const a = new Store(0)
    const end = chain(a, 20_000)
    expect(end.get()).toBe(20_000)
    const seen = record(end)
    a.set(1)
    seen.stop()
    a.set(2)
    expect([...seen, end.get()]).toEqual([20_000, 20_001, 20_002])
  })

  it('handles a long chain whose functions catch errors', () => {
    let last = new Store(0)
    for (let i = 0; i < 3000; i++) {
      const previous = last
      last = new Computed(() => {
        try {
          return previous.get() + 1
        } catch {
          return -1
        }
      })
    }
    expect(last.get()).toBe(3000)
  })

  it('handles a long chain that is built as it is read', () => {
    const countdown = (n) => new Computed(() => (n ? countdown(n - 1).get() + 1 : 0))
    expect(countdown(1020).get()).toBe(1020)
  })

  it('does not track what a write or a subscriber reads', () => {
    const [log, other] = [new Store(0), new Store(0)]
    log.subscribe(() => other.get())
    const compute = jest.fn(() => log.update((count) => count + 1 + other.get()))
    record(new Computed(compute))
    other.set(1)
    log.set(10)
    expect(compute).toHaveBeenCalledTimes(1)
  })

  it("gives Svelte's derived no half-updated state", () => {
    const a = new Store(0)
    const parity = new Computed(() => a.get() % 2)
    const seen = record(derived([a, chain(a, 2), parity], (values) => values.join()))
    a.set(1)
    a.set(3)
    expect(seen).toEqual(['0,2,0', '1,3,1', '3,5,1'])
  })

  it('follows a long chain that runs through a query', () => {
    const rows = new EntityStore((row) => row.id, [{ id: 5000 }, { id: 5001 }])
    const source = new Store(0)
    const least = chain(source, 5000)
    const { total } = rows.query(() => {
      const id = least.get()
      return { where: (row) => row.id >= id }
    })
    const seen = record(chain(new Computed(() => total.current), 1500))
    source.set(1)
    expect(seen).toEqual([1502, 1501])
  })

  it('follows a long chain in which every other link is a query', () => {
    const rows = new EntityStore((row) => row.id, [{ id: 1 }])
    let query = rows.get()
    for (let i = 0; i < 2000; i++) {
      const previous = query
      const limit = new Computed(() => previous.current.length)
      query = rows.query(() => ({ limit: limit.get() }))
    }
    expect(query.current).toEqual([{ id: 1 }])
  })

  it('refuses a value in place of its function', () => {
    expect(codeOf(() => new Computed(5))).toBe('invalid-argument')
  })
})

describe('tracked', () => {
  it('keeps an unobserved Computed right', () => {
    const source = writable(1)
    const end = chain(tracked(source), 2)
    expect(end.get()).toBe(3)
    source.set(2)
    expect(end.get()).toBe(4)
  })

  it('holds one subscription while observed, and none after', () => {
    const events = []
    const source = readable(0, (set) => {
      events.push('start')
      set(5)
      return () => events.push('stop')
    })
    const seen = record(chain(tracked(source), 2))
    expect([seen, events]).toEqual([[7], ['start']])
    seen.stop()
    expect(events).toEqual(['start', 'stop'])
  })

  it('stays right as observers come and go', () => {
    const source = writable(1)
    const bridge = tracked(source)
    const next = chain(bridge, 1)
    const seen = record(bridge)
    source.set(2)
    expect(next.get()).toBe(3)
    seen.stop()
    source.set(3)
    expect([seen, next.get()]).toEqual([[1, 2], 4])
  })

  it('accepts an RxJS-style subscription', () => {
    const unsubscribe = jest.fn()
    const seen = record(tracked({ subscribe: (run) => (run('x'), { unsubscribe }) }))
    seen.stop()
    expect(seen).toEqual(['x'])
    expect(unsubscribe).toHaveBeenCalledTimes(1)
  })

  it('refuses what is not a store', () => {
    expect(codeOf(() => tracked(3))).toBe('invalid-argument')
  })

  it("reports an error that it leads to, and so keeps Svelte's own stores working", () => {
    const logged = jest.spyOn(console, 'error').mockImplementation(() => {})
    const text = writable('1')
    const bridge = tracked(text)
    const parsed = record(new Computed(() => JSON.parse(bridge.get())))
    const other = writable('a')
    const others = record(other)

    text.set('{')
    text.set('2')
    other.set('b')
    expect([parsed, others]).toEqual([
      [1, 2],
      ['a', 'b'],
    ])
    expect(logged.mock.calls.map(([error]) => error.name)).toEqual(['SyntaxError'])
    logged.mockRestore()
  })

  it('has an unobserved query run its function once for each read', () => {
    const options = tracked(writable({ limit: 1 }))
    const build = jest.fn(() => options.get())
    const { ids } = new EntityStore((row) => row.id, [{ id: 1 }, { id: 2 }]).query(build)
    expect([ids.current, ids.current, build.mock.calls.length]).toEqual([[1], [1], 2])
  })
})
