import {
  type Field,
  type Form,
  fieldsOf,
  type Input,
  isElement,
  type MapField,
  mapFields,
  type Select,
  sortedEntries,
} from './elements.js'
import { type Pair, pairsOf, type Submission } from './pairs.js'
import { scaleOf } from './scales.js'
import type { Values } from './values.js'

/** A submission, read by a form. */
export interface Reading<Given extends Form> {
  /** A copy that holds what was sent, passwords and files excepted. */
  readonly form: Given
  readonly values: Values<Given, false>
  /** The pairs that no field took. */
  readonly rest: readonly Pair[]
}

/** What one field made of a submission. */
export interface FieldReading {
  readonly described: Field
  readonly filled: Field
  readonly value: unknown
  /** What was sent, as a browser would hold it. */
  readonly texts: readonly string[]
  /** Whether it was something that the field's markup could never send, such as a list for a text box. */
  readonly isMalformed: boolean
}

type Made = Pick<FieldReading, 'filled' | 'value' | 'texts' | 'isMalformed'>

const textsIn = (pairs: readonly Pair[]): string[] =>
  pairs.flatMap(([, value]) => (typeof value === 'string' ? value : []))

function sanitize({ type }: Input, text: string): string {
  if (type === 'hidden') return text
  // A browser sends a line break as two characters, but counts it as one.
  if (type === 'textarea') return text.replace(/\r\n?/g, '\n')
  const line = text.replace(/[\r\n]/g, '')
  return type === 'email' || type === 'url' || scaleOf(type) ? line.trim() : line
}

function readInput(field: Input, pairs: readonly Pair[]): Made {
  const { type } = field
  const sent = textsIn(pairs)
  const hasParts = pairs.some(([name]) => name !== field.name && name !== `${field.name}[]`)
  if (type === 'checkbox') {
    const checked = sent.some((text) => text === String(field.value) || !/^(?:|false|0|off|no)$/i.test(text))
    return {
      filled: { ...field, checked },
      value: checked,
      texts: checked ? ['on'] : [],
      isMalformed: hasParts,
    }
  }
  if (type === 'file') {
    // A file input that was left alone sends one nameless, empty file.
    const files = pairs.flatMap(([, value]) =>
      typeof value !== 'string' && (value.name || value.size) ? value : [],
    )
    const isMalformed = sent.some(Boolean) || (files.length > 1 && !field.multiple)
    return {
      filled: field,
      value: field.multiple ? files : files[0],
      texts: files.map(() => 'file'),
      isMalformed,
    }
  }
  const text = sanitize(field, sent[0] ?? '')
  return {
    filled: { ...field, value: type === 'password' ? undefined : text },
    value: type === 'number' || type === 'range' ? scaleOf(type)?.parse(text) : text,
    texts: text === '' ? [] : [text],
    isMalformed: hasParts || pairs.length > 1 || sent.length < pairs.length,
  }
}

function readSelect(field: Select, pairs: readonly Pair[]): Made {
  const sent = [...new Set(textsIn(pairs).filter(Boolean))]
  // An open list has a box for another value after its options, and that box wins.
  const texts = field.multiple ? sent : sent.slice(-1)
  const chosen = new Set(texts)
  const listed = new Set(field.options.map((option) => option.value))
  const added = field.open ? texts.filter((value) => !listed.has(value)).map((value) => ({ value })) : []
  const options = [...field.options, ...added].map((option) => ({
    ...option,
    selected: chosen.has(option.value),
  }))
  const isOdd = ([name, value]: Pair): boolean =>
    typeof value !== 'string' || (name !== field.name && name !== `${field.name}[]`)
  const isMalformed = pairs.some(isOdd) || (sent.length > texts.length && !field.open)
  return {
    filled: { ...field, options },
    value: field.multiple ? texts : (texts[0] ?? ''),
    texts,
    isMalformed,
  }
}

function readMap(field: MapField, pairs: readonly Pair[]): Made {
  const textAt = (name: string): string | undefined => textsIn(pairs.filter((pair) => pair[0] === name))[0]
  const keyed = pairs.filter(([name]) => name.startsWith(`${field.name}[`))
  const sent = keyed.map(([name, value]): [string, string] => [
    name.slice(field.name.length + 1, -1),
    String(value),
  ])
  // HTML cannot name an input after what is typed in another, so a new entry comes as two pairs.
  const newKey = textAt(`${field.name}.key`)
  if (newKey) sent.push([newKey, textAt(`${field.name}.value`) ?? ''])
  const entries = Object.fromEntries(sortedEntries(Object.fromEntries(sent)))
  const isMalformed = textsIn(pairs).length < pairs.length || Boolean(textAt(field.name))
  return { filled: { ...field, entries }, value: entries, texts: [], isMalformed }
}

function readField(field: Field, pairs: readonly Pair[]): Made {
  if (isElement(field, 'Input')) return readInput(field, pairs)
  return isElement(field, 'Select') ? readSelect(field, pairs) : readMap(field, pairs)
}

// Gives each pair to the field that its name belongs to: by exact name, or else by what precedes a bracket.
function distribute(form: Form, submission: Submission): { byField: Map<string, Pair[]>; rest: Pair[] } {
  const fields = fieldsOf(form)
  const byField = new Map(fields.map(({ name }): [string, Pair[]] => [name, []]))
  const maps = fields.filter((field) => isElement(field, 'Map')).map(({ name }) => name)
  const ownerOf = (name: string): string | undefined =>
    maps.find(
      (map) =>
        (name.startsWith(`${map}[`) && name.endsWith(']')) ||
        name === `${map}.key` ||
        name === `${map}.value`,
    ) ?? (name.endsWith(']') ? name.split('[', 1)[0] : undefined)
  const rest: Pair[] = []
  for (const pair of pairsOf(submission))
    (byField.get(pair[0]) ?? byField.get(ownerOf(pair[0]) ?? '') ?? rest).push(pair)
  return { byField, rest }
}

/** `readForm`, with what each field made of it. */
export function readFields<Given extends Form>(
  form: Given,
  submission: Submission,
): Reading<Given> & { fields: FieldReading[] } {
  const { byField, rest } = distribute(form, submission)
  const fields: FieldReading[] = []
  const filled = mapFields({ ...form, error: undefined }, (described) => {
    const made = readField(described, byField.get(described.name) ?? [])
    fields.push({ ...made, described })
    return { ...made.filled, error: undefined }
  })
  const values = Object.fromEntries(fields.map(({ described, value }) => [described.name, value]))
  return { form: filled, values: values as Values<Given, false>, rest, fields }
}

/** Reads a submission without checking it. A field that was not sent reads as empty. */
export function readForm<Given extends Form>(form: Given, submission: Submission): Reading<Given> {
  const { fields: _, ...reading } = readFields(form, submission)
  return reading
}

/** A copy of a form that shows a record, to edit it. Fields that the record lacks stay as described. */
export function fillForm<Given extends Form>(form: Given, record: object): Given {
  return mapFields(form, (field) => {
    if (!Object.hasOwn(record, field.name)) return field
    return readField(field, pairsOf({ [field.name]: Reflect.get(record, field.name) })).filled
  })
}

/** A copy of a form with errors by field name. One whose name is no field's becomes the form's own. */
export function withErrors<Given extends Form>(form: Given, errors: Readonly<Record<string, string>>): Given {
  const left = new Map(Object.entries(errors))
  const marked = mapFields(form, (field) => {
    const error = left.get(field.name) ?? field.error
    left.delete(field.name)
    return { ...field, error }
  })
  return left.size > 0 ? { ...marked, error: [...left.values()].join(' ') } : marked
}
