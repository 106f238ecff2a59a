import { type Field, isElement } from './elements.js'
import type { Names } from './names.js'
import { MAX_DEPTH, MAX_PAIRS, type Pair, type Submission, SubmissionError } from './pairs.js'
import { repaired } from './uploads.js'

/** A submission as the pairs that were sent, as far as they can be told. */
export interface Flat {
  readonly pairs: Pair[]
  /** The fields whose names had numbers that the parser dropped. */
  readonly unnumbered: Set<Field>
  /** Whether a parser may have stopped at its own limit. */
  readonly mayBeCut: boolean
}

// Below this, qs keeps what is left of a name as one key, brackets and all.
const QS_DEPTH = 5

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !(value instanceof Blob)

const hasNoPrototype = (value: object): boolean => Object.getPrototypeOf(value) === null

/** Whether data holds what no parser of forms gives: a number, a boolean, null, or an empty list or object. */
function isJson(data: unknown): boolean {
  const queue = [data]
  // Past these limits the submission is refused anyway.
  for (let at = 0; at < queue.length && queue.length <= MAX_PAIRS * MAX_DEPTH; at++) {
    const value = queue[at]
    if (typeof value === 'string' || value instanceof Blob) continue
    const inner = isObject(value) ? Object.values(value) : []
    if (inner.length === 0) return true
    queue.push(...inner.slice(0, MAX_PAIRS))
  }
  return false
}

/**
 * Undoes a body parser, guided by the form's names. An array is numbered rows where the form has them, and
 * otherwise repeats its name. `uploads` is given when the app uses multer.
 */
export function flatten(submission: Submission, names: Names, uploads?: readonly Pair[]): Flat {
  const body = submission ?? {}
  if (typeof body !== 'object' || Array.isArray(body))
    throw new SubmissionError(400, 'The submission must be an object of fields, such as {"name": "value"}.')
  // The same route may also take bodies from other parsers, whose objects have a prototype.
  const isMulter = uploads !== undefined && hasNoPrototype(body)
  const pairs: Pair[] = []
  const unnumbered = new Set<Field>()
  let size = 0

  function count(): void {
    if (++size > MAX_PAIRS)
      throw new SubmissionError(413, `The submission has more than ${MAX_PAIRS} fields, which is the limit.`)
  }

  function add(name: string, value: string | File): void {
    count()
    pairs.push([name.toWellFormed(), typeof value === 'string' ? value.toWellFormed() : value])
  }

  const isKnown = (name: string): boolean => names.fieldsUnder(name).length > 0

  function nameOfKey(name: string, key: string, depth: number): string {
    if (depth === 0) return key
    // Hono's `dot` splits at a dot even between brackets.
    if (name.lastIndexOf('[') > name.lastIndexOf(']')) return `${name}.${key}`
    if (depth > QS_DEPTH && key.startsWith('[') && key.endsWith(']')) return name + key
    const isDotted = !isKnown(`${name}[${key}]`) && isKnown(`${name}.${key.split('[', 1)[0]}`)
    return isDotted ? `${name}.${key}` : `${name}[${key}]`
  }

  function keyNamer(name: string, object: object, keys: string[], depth: number): (key: string) => string {
    // What Hono's `dot` makes of a map's new entry. JSON with the same keys has a prototype.
    const isNewEntry =
      !isMulter &&
      hasNoPrototype(object) &&
      keys.length === 2 &&
      keys.every((key) => key === 'key' || key === 'value') &&
      names.fieldsUnder(name).some((field) => field.name === name && isElement(field, 'Map')) &&
      !Object.hasOwn(body, `${name}.key`)
    if (isNewEntry) return (key) => `${name}.${key}`
    return (key) => {
      const given = nameOfKey(name, key, depth)
      const mended = nameOfKey(name, repaired(key), depth)
      return isMulter || (!isKnown(given) && isKnown(mended)) ? mended : given
    }
  }

  // qs closes the gaps in an array, so `done[2]=on` and `done[1]=on` both give ['on']. multer leaves them open.
  function itemNamer(name: string, list: unknown[], keys: string[]): (key: string) => string {
    const fields = names.fieldsUnder(name)
    const own = fields.find((field) => field.name === name)
    const rows = names.rowsUnder(name)
    const keepsGaps = isMulter || keys.length < list.length
    if (isElement(own, 'Map')) {
      if (keepsGaps) return (key) => `${name}[${key}]`
      unnumbered.add(own)
    } else if (own && (rows || isKnown(`${name}[]`))) {
      // Nesting parsers pour `a`, `a[]` and `a[0]` into one list.
      for (const field of fields) unnumbered.add(field)
    } else if (rows) {
      const numbers = [...rows.keys()].sort((a, b) => a - b)
      const coversAllFromZero = numbers.at(-1) === rows.size - 1 && list.length >= rows.size
      if (keepsGaps || coversAllFromZero || isJson(list))
        return (key) => rows.get(Number(key)) ?? `${name}[${key}]`
      if (list.length === rows.size) return (key) => rows.get(numbers[Number(key)] ?? -1) ?? name
      for (const field of fields) unnumbered.add(field)
    }
    return () => name
  }

  function walk(name: string, value: unknown, depth: number): void {
    if (depth > MAX_DEPTH)
      throw new SubmissionError(
        400,
        `The submission is nested more than ${MAX_DEPTH} deep, which is the limit.`,
      )
    if (value instanceof Blob) add(name, value as File)
    else if (value instanceof Date) add(name, value.toJSON() ?? String(value))
    else if (!isObject(value)) add(name, String(value ?? ''))
    else {
      const keys = Object.keys(value)
      // Counted like a pair, so that a million empty arrays are refused as quickly.
      if (keys.length === 0) {
        count()
        return
      }
      const nameOf = Array.isArray(value) ? itemNamer(name, value, keys) : keyNamer(name, value, keys, depth)
      for (const key of keys) walk(nameOf(key), value[key], depth + 1)
    }
  }

  const isParsed = !(Symbol.iterator in body)
  if (isParsed) walk('', body, 0)
  else for (const [name, value] of body as Iterable<Pair>) add(name, value)
  const mayBeCut = isParsed && !isMulter && pairs.length === MAX_PAIRS && !isJson(body)
  for (const [name, file] of uploads ?? []) add(name, file)
  return { pairs, unnumbered, mayBeCut }
}
