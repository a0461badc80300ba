import { classifyMove } from '../../lib/history/classifyMove.js'

const stamp = (key, index) => ({ format: 1, key, index })
const slot = (key, index, isLast = false) => ({ key, index, isLast })
const [own, other] = [stamp('own', 2), stamp('other', 0)]

const traverse = (stamp) => ({ kind: 'traverse', stamp })
const push = (distance) => ({ kind: 'push', distance })
const replace = { kind: 'replace' }

describe('from the third entry, with no Navigation API', () => {
  // prettier-ignore
  it.each([
    // What happened                                   lengths  stamp found announced  move
    ['nothing',                                        3,  3,  own,       undefined, traverse(own)],
    ['Back',                                           3,  3,  other,     'pop',     traverse(other)],
    ['Back, before it is announced',                   3,  3,  other,     undefined, traverse(other)],
    ["Back from a script's entry",                     3,  4,  own,       'pop',     traverse(own)],
    ['an anchor link',                                 3,  4,  undefined, 'pop',     push(1)],
    ['an anchor link that drops the entries ahead',    6,  4,  undefined, 'pop',     push(1)],
    ['an anchor link that drops the one entry ahead',  4,  4,  undefined, 'pop',     push(1)],
    ['an anchor link in a full list',                  50, 50, undefined, 'pop',     push(1)],
    ['location.replace at the end of the list',        3,  3,  undefined, 'pop',     replace],
    ["a script's replaceState",                        4,  4,  undefined, undefined, replace],
    ["a script's replaceState that keeps the state",   4,  4,  own,       undefined, traverse(own)],
    ["two of a script's pushStates",                   3,  5,  undefined, undefined, push(2)],
    ["a script's pushState of the state that it found", 3, 4,  own,       undefined, push(1)],
    ["a LocationStore's push over the entry ahead",    4,  4,  undefined, 'push',    push(1)],
    ["a LocationStore's replace",                      4,  4,  undefined, 'replace', replace],
  ])('%s is classified', (_, lengthBefore, length, found, announced, move) => {
    const before = { url: '/a', length: lengthBefore, stamp: own }
    expect(classifyMove(before, { url: '/b', length, stamp: found }, announced)).toEqual(move)
  })
})

describe('from the third entry, with the Navigation API', () => {
  // prettier-ignore
  it.each([
    // What happened                                  lengths  slot                  stamp found announced move
    ['location.replace in the middle of the list',    5,  5,  slot('here', 2),      undefined, 'pop',     replace],
    ['location.replace in a full list',               50, 50, slot('here', 2),      undefined, 'pop',     replace],
    ["a script's pushState over the entry ahead",     4,  4,  slot('new', 3, true), undefined, undefined, push(1)],
    ['the same, of the state that it found',          4,  4,  slot('new', 3, true), own,       undefined, push(1)],
    ['an anchor link as the oldest entry is dropped', 50, 50, slot('new', 2, true), undefined, 'pop',     push(1)],
    ["Back to the first of a script's three entries", 3,  6,  slot('new', 3),       undefined, 'pop',     push(1)],
    ['Back to an entry that never had a stamp',       3,  3,  slot('old', 0),       undefined, 'pop',     push(-2)],
    ["a frame's two entries",                         3,  5,  slot('here', 2, true), own,      undefined, push(2)],
    ["an anchor link after a frame's entry",          3,  5,  slot('new', 3, true), undefined, 'pop',     push(2)],
    ['Back',                                          3,  3,  slot('old', 0),       other,     'pop',     traverse(other)],
  ])('%s is classified', (_, lengthBefore, length, slotAfter, found, announced, move) => {
    const before = { url: '/a', length: lengthBefore, stamp: own, slot: slot('here', 2) }
    const after = { url: '/b', length, stamp: found, slot: slotAfter }
    expect(classifyMove(before, after, announced)).toEqual(move)
  })
})
