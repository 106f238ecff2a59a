import { type Field, isElement, isLocked } from './elements.js'
import type { FieldReading } from './field-reading.js'
import { keysOf } from './names.js'

/** A place in the data that a form's names spell: a field, a group, or numbered rows. */
export interface Branch {
  readonly children: Map<string, Branch>
  /** The fields at this place or below it, in the form's order. */
  readonly readings: FieldReading[]
  own?: FieldReading
}

const newBranch = (): Branch => ({ children: new Map(), readings: [] })

function refuse(first: Field, second: Field): never {
  throw new TypeError(
    `checkForm(): "parse" cannot nest both "${first.name}" and "${second.name}", since one would replace the other. Rename one.`,
  )
}

/** Arranges fields by their names. Only a map may have other fields below it. */
export function treeOf(readings: readonly FieldReading[]): Branch {
  const root = newBranch()
  for (const reading of readings) {
    const field = reading.described
    let branch = root
    for (const key of keysOf(field.name)) {
      if (branch.own && !isElement(branch.own.described, 'Map')) refuse(branch.own.described, field)
      const child = branch.children.get(key) ?? newBranch()
      branch.children.set(key, child)
      child.readings.push(reading)
      branch = child
    }
    const [first = reading] = branch.readings
    if (branch.own || (first !== reading && !isElement(field, 'Map')))
      refuse((branch.own ?? first).described, field)
    branch.own = reading
  }
  return root
}

const isBlank = (value: unknown): boolean => value === undefined || value === ''

function isUntouched({ described, value }: FieldReading): boolean {
  if (isElement(described, 'Map') || Array.isArray(value)) return Object.keys(value as object).length === 0
  return isBlank(value) || value === false
}

// An unticked box does not make a spare row count, but in a row of boxes alone it is an answer.
const isSpare = ({ readings }: Branch): boolean =>
  readings.every(isUntouched) && readings.some(({ value }) => isBlank(value))

/** The rows that are not spare, by number, if this place holds numbered rows. */
function rowsOf({ own, children }: Branch): Branch[] | undefined {
  if (own || ![...children.keys()].every((key) => /^(?:0|[1-9]\d*)$/.test(key))) return undefined
  return [...children]
    .sort(([a], [b]) => Number(a) - Number(b))
    .flatMap(([, row]) => (isSpare(row) ? [] : row))
}

/** Whether a place is a group that has nothing but blanks. */
export const isBlankGroup = (branch: Branch): boolean =>
  !branch.own && branch.readings.every(({ value }) => isBlank(value)) && !rowsOf(branch)

function valueAt(branch: Branch, needed: ReadonlySet<Branch>): unknown {
  const { own } = branch
  if (own && !isElement(own.described, 'Map')) return own.value
  if (isBlankGroup(branch) && !needed.has(branch)) return undefined
  return rowsOf(branch)?.map((row) => valueAt(row, needed)) ?? objectAt(branch, needed)
}

/** A place's data as an object without blanks. A blank group is left out too, unless it is in `needed`. */
export function objectAt({ own, children }: Branch, needed: ReadonlySet<Branch>): Record<string, unknown> {
  // A field beats a map's entry of the same name, or an entry could replace a read-only value.
  const members = new Map<string, unknown>(Object.entries(own?.value ?? {}))
  for (const [key, child] of children) members.set(key, valueAt(child, needed))
  return Object.fromEntries([...members].filter(([, value]) => !isBlank(value)))
}

/** The place that a path into the nested data leads to, or the field that holds it. */
export function branchAt(root: Branch, path: readonly string[]): Branch | undefined {
  let branch = root
  for (const key of path) {
    const rows = branch === root ? undefined : rowsOf(branch)
    const child = rows ? rows[Number(key)] : branch.children.get(key)
    if (!child) return rows || branch.own ? branch : undefined
    branch = child
  }
  return branch
}

const isEditable = ({ described }: FieldReading): boolean =>
  !isLocked(described) && !(isElement(described, 'Input') && described.type === 'hidden')

/** The field that shows a place's error: its own, or the first below it that a user can change. */
export const fieldAt = ({ own, readings }: Branch): Field | undefined =>
  (own ?? readings.find(isEditable) ?? readings[0])?.described
