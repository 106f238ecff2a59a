/**
 * A string-keyed map made of small plain objects: a hash trie. immer copies every object that a write
 * touches, so one flat Map would make each write cost as much as the site is large. Here a write
 * copies one short array per level.
 */
export interface Table<Value> {
  /** A leaf holds its entries in two parallel arrays; a branch has both empty. */
  keys: string[]
  values: Value[]
  slots: (Table<Value> | undefined)[] | undefined
}

const LEAF_SIZE = 16
const BITS = 5
const WIDTH = 2 ** BITS
const HASH_BITS = 30

// FNV-1a, with the high bits folded down because slots are picked from the low ones first.
function hashOf(key: string): number {
  let hash = 0x811c9dc5 | 0
  for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193)
  return hash ^ (hash >>> 15)
}

function leafFor<Value>(table: Table<Value> | undefined, key: string): Table<Value> | undefined {
  let node = table
  for (let hash = node?.slots ? hashOf(key) : 0; node?.slots; hash >>>= BITS)
    node = node.slots[hash & (WIDTH - 1)]
  return node
}

/** The value under `key`. An absent table is an empty one. */
export function get<Value>(table: Table<Value> | undefined, key: string): Value | undefined {
  const leaf = leafFor(table, key)
  const index = leaf ? leaf.keys.indexOf(key) : -1
  return index < 0 ? undefined : leaf?.values[index]
}

function putBelow<Value>(
  table: Table<Value> | undefined,
  key: string,
  value: Value,
  shift: number,
): Table<Value> {
  if (!table) return { keys: [key], values: [value], slots: undefined }
  const { slots } = table
  if (slots) {
    const slot = (hashOf(key) >>> shift) & (WIDTH - 1)
    slots[slot] = putBelow(slots[slot], key, value, shift + BITS)
    return table
  }
  const { keys, values } = table
  const index = keys.indexOf(key)
  values[index < 0 ? keys.push(key) - 1 : index] = value
  if (keys.length <= LEAF_SIZE || shift >= HASH_BITS) return table
  const branch: Table<Value> = { keys: [], values: [], slots: new Array(WIDTH).fill(undefined) }
  for (const [at, moved] of keys.entries()) putBelow(branch, moved, values[at] as Value, shift)
  return branch
}

/** Sets `key` in a draft table. Keep the table it returns, which may be a new one. */
export function put<Value>(table: Table<Value> | undefined, key: string, value: Value): Table<Value> {
  return putBelow(table, key, value, 0)
}

/** Deletes `key` from a draft table. */
export function remove<Value>(table: Table<Value> | undefined, key: string): void {
  const leaf = leafFor(table, key)
  const index = leaf ? leaf.keys.indexOf(key) : -1
  if (!leaf || index < 0) return
  leaf.keys.splice(index, 1)
  leaf.values.splice(index, 1)
}

/** Whether the table has no entry. */
export function isEmpty(table: Table<unknown> | undefined): boolean {
  return !table || (table.keys.length === 0 && (table.slots?.every(isEmpty) ?? true))
}

/** Every value, in no particular order. */
export function valuesOf<Value>(table: Table<Value> | undefined, into: Value[] = []): Value[] {
  if (table?.slots) for (const slot of table.slots) valuesOf(slot, into)
  else if (table) for (const value of table.values) into.push(value)
  return into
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
  if (table.slots && earliestInBranch.has(table)) return earliestInBranch.get(table) as Value | undefined
  let first: Value | undefined
  for (const value of table.slots?.map(earliest) ?? table.values) {
    if (value && (!first || value.seq < first.seq)) first = value
  }
  if (table.slots) earliestInBranch.set(table, first)
  return first
}
