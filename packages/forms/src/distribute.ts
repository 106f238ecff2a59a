import { type Field, type Form, fieldsOf, isElement } from './elements.js'
import { flatten } from './flatten.js'
import type { Loss } from './losses.js'
import { bare, namesOf } from './names.js'
import type { Pair, Submission } from './pairs.js'

/** A submission, sorted by field name. */
export interface Distributed {
  readonly byField: ReadonlyMap<string, readonly Pair[]>
  readonly rest: readonly Pair[]
  /** What the body parser threw away; under `''` for the form as a whole. */
  readonly losses: ReadonlyMap<string, Loss>
}

// `renderForm` sends this name twice, with 1 and 2, when a field may repeat its own.
const PROBE = '_repeat'

/** A field's pairs, with every spelling of a list (`a`, `a[]`, `a[0]`) as the field's own name. */
function respelled(field: Field, pairs: readonly Pair[]): readonly Pair[] {
  const own = bare(field.name)
  const isMap = isElement(field, 'Map')
  const items = pairs.map(([name, value]) => {
    const ending = bare(name).slice(own.length)
    // Without `parseArrays`, qs numbers a long `a[]` twice. A map's first brackets hold a key, even a number.
    const item = (isMap ? /\]\[(\d+)\]$/ : /^(?:\[(\d+)\]){0,2}$/).exec(ending)
    const pair: Pair = [item && !isMap ? field.name : name, value]
    return { pair, index: Number(item?.[1] ?? 0) }
  })
  return items.sort((a, b) => a.index - b.index).map(({ pair }) => pair)
}

function mayHaveRepeated(field: Field, pairs: readonly Pair[]): boolean {
  // Every parser keeps the repeats of a name that ends in `[]`.
  if (field.name.endsWith('[]')) return false
  if (isElement(field, 'Map')) return Boolean(field.multiple) && pairs.some(([name]) => name.endsWith(']'))
  // The box after an open list's options is sent even when it is empty, and then hides the choice.
  const isOpen = isElement(field, 'Select') && field.open
  return pairs.some(([, value]) =>
    (typeof value === 'string' ? value : value.name) ? field.multiple : isOpen,
  )
}

/** Gives each pair of a submission to the field that its name belongs to. */
export function distribute(form: Form, submission: Submission, uploads?: readonly Pair[]): Distributed {
  const fields = fieldsOf(form)
  const names = namesOf(fields)
  const { pairs, unnumbered, mayBeCut } = flatten(submission, names, uploads)
  const sent = new Map(fields.map((field): [Field, Pair[]] => [field, []]))
  const rest: Pair[] = []
  const probes: Pair[] = []
  for (const pair of pairs) {
    const owner = names.ownerOf(pair[0])
    const list = (owner && sent.get(owner)) ?? (pair[0] === PROBE ? probes : rest)
    list.push(pair)
  }
  const byField = new Map<string, readonly Pair[]>()
  const losses = new Map<string, Loss>(mayBeCut ? [['', 'lostTail']] : [])
  for (const [field, own] of sent) {
    byField.set(field.name, respelled(field, own))
    if (unnumbered.has(field)) losses.set(field.name, 'lostIndex')
    else if (probes.length === 1 && mayHaveRepeated(field, own)) losses.set(field.name, 'lostRepeat')
  }
  return { byField, rest, losses }
}
