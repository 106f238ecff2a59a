import { isDiscarded } from './constraints.js'
import { distribute } from './distribute.js'
import {
  entriesFrom,
  type Field,
  type Form,
  type Input,
  isElement,
  isLocked,
  type MapField,
  mapFields,
  type Select,
  sortedEntries,
} from './elements.js'
import type { FieldReading } from './field-reading.js'
import type { Loss } from './losses.js'
import { type Pair, type Submission, textsIn } from './pairs.js'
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

type Made = Omit<FieldReading, 'described'>

/** A text as an input of this type holds it. */
export function sanitize({ type }: Input, text: string): string {
  if (type === 'hidden') return text
  // A browser sends a line break as two characters, but counts it as one.
  if (type === 'textarea') return text.replace(/\r\n?/g, '\n')
  const line = text.replace(/[\r\n]/g, '')
  return type === 'email' || type === 'url' || scaleOf(type) ? line.trim() : line
}

/** A copy of an input that shows a text, unless it is a password. */
export function showing({ asText: _, ...field }: Input, text: string): Input {
  const value = field.type === 'password' ? undefined : text
  return { ...field, value, ...(isDiscarded(field, text) && { asText: true }) }
}

/** Whether any of some texts ticks a checkbox. */
export const isChecked = ({ value }: Input, texts: readonly string[]): boolean =>
  texts.some((text) => text === String(value) || !/^(?:|false|0|off|no)$/i.test(text))

function readInput(field: Input, pairs: readonly Pair[]): Made {
  const { type } = field
  const sent = textsIn(pairs)
  const hasParts = pairs.some(([name]) => name !== field.name)
  if (type === 'checkbox') {
    const checked = isChecked(field, sent)
    return {
      filled: { ...field, checked },
      value: checked,
      texts: checked ? ['on'] : [],
      isMalformed: hasParts || sent.length < pairs.length,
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
    filled: showing(field, text),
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
  const isOdd = ([name, value]: Pair): boolean => typeof value !== 'string' || name !== field.name
  const isMalformed = pairs.some(isOdd) || sent.length > texts.length + (field.open ? 1 : 0)
  return {
    filled: { ...field, options },
    value: field.multiple ? texts : (texts[0] ?? ''),
    texts,
    isMalformed,
  }
}

function readMap(field: MapField, pairs: readonly Pair[]): Made {
  const textsAt = (name: string): string[] => textsIn(pairs.filter((pair) => pair[0] === name))
  const start = `${field.name}[`
  const sent = pairs
    .filter(([name]) => name.startsWith(start))
    .map(([name, value]): [string, string] => [
      name
        .slice(start.length)
        .replace(/\](?:\[\d*\]){1,2}$/, ']')
        .slice(0, -1),
      String(value),
    ])
  // HTML cannot name an input after what is typed in another, so a new entry comes as two pairs.
  const newKeys = textsAt(`${field.name}.key`)
  const newValues = textsAt(`${field.name}.value`)
  for (const [at, key] of newKeys.entries()) if (key) sent.push([key, newValues[at] ?? ''])
  const entries = entriesFrom(sent, field.multiple)
  const isMalformed = textsIn(pairs).length < pairs.length || textsAt(field.name).some(Boolean)
  const made = { filled: { ...field, entries }, value: entries, texts: [], isMalformed }
  if (newValues.some((value, at) => value && !newKeys[at])) return { ...made, loss: 'missingKey' }
  return !field.multiple && Object.keys(entries).length < sent.length
    ? { ...made, loss: 'repeatedKey' }
    : made
}

function readField(field: Field, pairs: readonly Pair[]): Made {
  if (isElement(field, 'Input')) return readInput(field, pairs)
  return isElement(field, 'Select') ? readSelect(field, pairs) : readMap(field, pairs)
}

/** A read-only or disabled field, read as if what it describes had been sent. */
function readLocked(field: Field): Made {
  const sending = (texts: readonly string[]): Pair[] => texts.map((text) => [field.name, text])
  if (isElement(field, 'Map')) {
    const value = entriesFrom(sortedEntries(field.entries), field.multiple)
    return { filled: field, value, texts: [], isMalformed: false }
  }
  if (isElement(field, 'Select')) {
    const chosen = field.options.flatMap(({ value, selected }) => (selected ? value : []))
    return { ...readSelect(field, sending(chosen)), filled: field }
  }
  if (field.type === 'checkbox') return readInput(field, sending(field.checked ? ['on'] : []))
  return readInput(field, sending([String(field.value ?? '')]))
}

/** `readForm`, with what each field made of it. */
export function readFields<Given extends Form>(
  form: Given,
  submission: Submission,
  uploads?: readonly Pair[],
): Reading<Given> & { fields: FieldReading[]; loss: Loss | undefined } {
  const { byField, rest, losses } = distribute(form, submission, uploads)
  const fields: FieldReading[] = []
  const filled = mapFields({ ...form, error: undefined }, (described) => {
    const { name } = described
    const locked = isLocked(described)
    const made = locked ? readLocked(described) : readField(described, byField.get(name) ?? [])
    fields.push({ ...made, described, loss: locked ? undefined : (losses.get(name) ?? made.loss) })
    return { ...made.filled, error: undefined }
  })
  const values = Object.fromEntries(fields.map(({ described, value }) => [described.name, value]))
  return { form: filled, values: values as Values<Given, false>, rest, fields, loss: losses.get('') }
}

/** Reads a submission without checking it. A field that was not sent reads as empty. */
export function readForm<Given extends Form>(form: Given, submission: Submission): Reading<Given> {
  const { form: filled, values, rest } = readFields(form, submission)
  return { form: filled, values, rest }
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
