const closed = new Map()

/** Lets a spec decide when slow work ends, so that it need not race a timer. */
export const gates = {
  close(name) {
    const gate = {}
    gate.passed = new Promise((resolve) => (gate.open = resolve))
    closed.set(name, gate)
  },
  open(name) {
    closed.get(name).open()
    closed.delete(name)
  },
  pass: async (name) => closed.get(name)?.passed,
}

// A spec can close one for the next page load too.
if (window.name) gates.close(window.name)
