import type { Derived } from './Derived.js'
import { advanceEpoch } from './epoch.js'
import type { Reader } from './links.js'

type Node = Derived<unknown>

/** How deep functions nest before they are interrupted. Uncompiled, this many take a third of the stack. */
const MAX_DEPTH = 400

/** A chain that is built anew on each try never gets shorter, so postponing its nodes must end. */
const MAX_NEW_NODES_POSTPONED = 100

/** No engine has a class for it. Firefox throws an InternalError, and the others a RangeError. */
const isOverflow = (error: unknown): boolean =>
  /^(Maximum call stack size|too much recursion)/.test((error as Error | undefined)?.message ?? '')

/**
 * Brings derived nodes up to date, without overflowing the stack however long their chain is.
 *
 * Checking sources is a loop, and takes no stack. Running does, when a function reads a node that
 * has to run too. A node that lies too deep is therefore postponed: the functions above it are
 * interrupted, it runs from the top of the stack, and they start again and find its value ready.
 */
class Evaluation {
  /** What reads are credited to, which is mostly the node whose function is running. */
  reader: Reader | undefined
  /** Counts the runs of all nodes, which gives each run a number and each node an age. */
  runs = 0
  /** The calls of `refresh` that are under way, one inside the other. */
  #depth = 0
  #runsAtStart = 0
  /** While this is set, the stack is unwinding and results are void. */
  #postponed: Node | undefined
  #shortage: StackShortage | undefined
  #isVolatile = false

  get isActive(): boolean {
    return this.#depth > 0
  }

  get isInterrupted(): boolean {
    return this.#postponed !== undefined
  }

  /** Checks the node's sources, deepest first, and runs each node that has a changed one. */
  refresh(target: Node): void {
    let node: Node | undefined = target.enter(undefined)
    let checked: Node | undefined
    if (++this.#depth === 1) this.#runsAtStart = this.runs
    try {
      while (node !== undefined) {
        let first: Node | undefined = node.checkSources(checked)
        if (node.result === 'none' && this.#mayRun(node)) node.run()
        if (this.#postponed !== undefined) first = this.#takePostponed()
        checked = first === undefined ? node : undefined
        node = first === undefined ? node.leave() : first.enter(node)
      }
    } finally {
      // Assignments come first, since a call, or even a loop, could overflow the stack once more.
      if (--this.#depth === 0) this.#postponed = undefined
      for (; node !== undefined; node = node.waiter) {
        node.isBusy = false
        node.status = 'unchecked'
      }
      if (this.#depth === 0 && (this.#shortage || this.#isVolatile)) this.#finish()
    }
  }

  /** Hears what a node's function threw, since a stack overflow says nothing of the node's value. */
  noteError(node: Node, error: unknown): void {
    if (this.#postponed || !isOverflow(error)) return
    const { overflowed } = (this.#shortage ??= new StackShortage())
    if (this.#depth === 1 || overflowed.length || !this.#postpone(node)) overflowed.push(node)
  }

  /** Says that a source was read which cannot report its changes, so the result is for one read. */
  expireAfterRead(): void {
    this.#isVolatile = true
  }

  #mayRun(node: Node): boolean {
    return !this.isInterrupted && (this.#depth <= MAX_DEPTH || !this.#postpone(node))
  }

  #postpone(node: Node): boolean {
    const shortage = (this.#shortage ??= new StackShortage())
    if (shortage.postponed.has(node)) return false
    if (node.bornAt > this.#runsAtStart && ++shortage.newNodes > MAX_NEW_NODES_POSTPONED)
      return false
    shortage.postponed.add(node)
    this.#postponed = node
    return true
  }

  /** Only the outermost call has the whole stack to give. The others get out of its way. */
  #takePostponed(): Node {
    if (this.#depth > 1)
      throw new Error('A deep chain of stores was interrupted, and starts again.')
    const node = this.#postponed!
    this.#postponed = undefined
    return node
  }

  #finish(): void {
    // With more room they may succeed, so the next read tries again.
    for (const node of this.#shortage?.overflowed ?? []) node.status = 'unchecked'
    if (this.#isVolatile) advanceEpoch()
    this.#shortage = undefined
    this.#isVolatile = false
  }
}

/** What one outermost read has met for want of stack. Most meet nothing, and never make this. */
class StackShortage {
  /** No node is postponed twice, so that the read comes to an end. */
  readonly postponed = new Set<Node>()
  /** How many of the nodes that lay too deep were made during the read. */
  newNodes = 0
  /** The nodes that are left with a stack overflow as their error. */
  readonly overflowed: Node[] = []
}

/** There is one, as there is one call stack. */
export const evaluation = new Evaluation()
