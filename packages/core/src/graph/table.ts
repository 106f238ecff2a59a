/**
 * A string-keyed map made of small plain objects: a hash trie. immer copies every object that a write
 * touches, so one flat Map would make each write cost as much as the site is large. Here a write
 * copies one short array per level.
 */
export type Table<Value> = Leaf<Value> | Fork<Value>

/** Each key followed by its value. One array, since most tables hold one entry, and a site has several for each page. */
type Leaf<Value> = (string | Value)[]

interface Fork<Value> {
  readonly slots: (Table<Value> | undefined)[]
}

const LEAF_LENGTH = 2 * 12
const BITS = 5
const WIDTH = 2 ** BITS
const HASH_BITS = 30

// A write looks a key up before it puts it.
let lastKey = ''
let lastHash = 0

// FNV-1a, with the high bits folded down because slots are picked from the low ones first.
function hashOf(key: string): number {
  if (key === lastKey) return lastHash
  let hash = 0x811c9dc5 | 0
  for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193)
  lastKey = key
  lastHash = (hash ^ (hash >>> 15)) & 0x3fffffff
  return lastHash
}

const isFork = <Value>(table: Table<Value> | undefined): table is Fork<Value> =>
  table !== undefined && !Array.isArray(table)

function leafFor<Value>(table: Table<Value> | undefined, key: string): Leaf<Value> | undefined {
  let node = table
  for (let hash = isFork(node) ? hashOf(key) : 0; isFork(node); hash >>>= BITS)
    node = node.slots[hash & (WIDTH - 1)]
  return node
}

function indexIn<Value>(leaf: Leaf<Value>, key: string): number {
  for (let index = 0; index < leaf.length; index += 2) if (leaf[index] === key) return index
  return -1
}

/** The value under `key`. An absent table is an empty one. */
export function get<Value>(table: Table<Value> | undefined, key: string): Value | undefined {
  const leaf = leafFor(table, key)
  const index = leaf ? indexIn(leaf, key) : -1
  return index < 0 ? undefined : (leaf?.[index + 1] as Value)
}

function addBelow<Value>(
  table: Table<Value> | undefined,
  key: string,
  value: Value,
  shift: number,
): Table<Value> {
  if (!table) return [key, value]
  if (isFork(table)) {
    const { slots } = table
    const slot = (hashOf(key) >>> shift) & (WIDTH - 1)
    slots[slot] = addBelow(slots[slot], key, value, shift + BITS)
    return table
  }
  if (table.push(key, value) <= LEAF_LENGTH || shift >= HASH_BITS) return table
  const fork: Fork<Value> = { slots: new Array(WIDTH) }
  for (let at = 0; at < table.length; at += 2)
    addBelow(fork, table[at] as string, table[at + 1] as Value, shift)
  return fork
}

/** Adds a key that a draft table does not have. Keep the table it returns, which may be a new one. */
export function add<Value>(table: Table<Value> | undefined, key: string, value: Value): Table<Value> {
  return addBelow(table, key, value, 0)
}

/** Sets `key` in a draft table. Keep the table it returns, which may be a new one. */
export function put<Value>(table: Table<Value> | undefined, key: string, value: Value): Table<Value> {
  const leaf = leafFor(table, key)
  const index = leaf ? indexIn(leaf, key) : -1
  if (!table || !leaf || index < 0) return add(table, key, value)
  leaf[index + 1] = value
  return table
}

/** Deletes `key` from a draft table. */
export function remove<Value>(table: Table<Value> | undefined, key: string): void {
  const leaf = leafFor(table, key)
  const index = leaf ? indexIn(leaf, key) : -1
  if (index >= 0) leaf?.splice(index, 2)
}

/** Whether the table has no entry. */
export function isEmpty(table: Table<unknown> | undefined): boolean {
  return isFork(table) ? table.slots.every(isEmpty) : !table?.length
}

/** Every value, in no particular order. */
export function valuesOf<Value>(table: Table<Value> | undefined, into: Value[] = []): Value[] {
  if (isFork(table)) for (const slot of table.slots) valuesOf(slot, into)
  else if (table) for (let index = 1; index < table.length; index += 2) into.push(table[index] as Value)
  return into
}

/** Every key with its value, in no particular order. */
export function entriesOf<Value>(table: Table<Value> | undefined): [string, Value][] {
  if (isFork(table)) return table.slots.flatMap((slot) => entriesOf(slot))
  return (table ?? []).flatMap((key, index) =>
    index % 2 ? [] : [[key, table?.[index + 1]] as [string, Value]],
  )
}

/** Something that knows when it was registered. */
export interface Sequenced {
  readonly seq: number
}

/** Orders things by when they were registered. */
export const bySeq = (a: Sequenced, b: Sequenced): number => a.seq - b.seq

// Snapshots share the branches that a write left alone, so only the changed ones are searched again.
const earliestInBranch = new WeakMap<object, Sequenced | undefined>()

/** The value registered first. Only for finished tables: a draft would leave a stale answer behind. */
export function earliest<Value extends Sequenced>(table: Table<Value> | undefined): Value | undefined {
  if (!table) return undefined
  if (isFork(table) && earliestInBranch.has(table)) return earliestInBranch.get(table) as Value | undefined
  let first: Value | undefined
  for (const value of isFork(table) ? table.slots.map(earliest) : valuesOf(table)) {
    if (value && (!first || value.seq < first.seq)) first = value
  }
  if (isFork(table)) earliestInBranch.set(table, first)
  return first
}

/** Where `collect` keeps what it found in each branch of a table. */
export type Collected<Found> = WeakMap<object, readonly Found[]>

/** What `pick` finds among the values of a finished table. Branches that `known` has seen are not read again. */
export function collect<Value, Found>(
  table: Table<Value> | undefined,
  known: Collected<Found>,
  pick: (value: Value) => Found | undefined,
): readonly Found[] {
  if (!isFork(table)) return valuesOf(table).flatMap((value) => pick(value) ?? [])
  const found = known.get(table) ?? table.slots.flatMap((slot) => collect(slot, known, pick))
  known.set(table, found)
  return found
}
