import {
  type Form,
  type FormInit,
  fieldsOf,
  type Input,
  type InputInit,
  KIND,
  type Link,
  type LinkInit,
  type MapField,
  type MapInit,
  type MultipleMapInit,
  type NumberedSelectInit,
  type Select,
  type SelectInit,
} from './elements.js'
import {
  checkFormInit,
  checkInputInit,
  checkLinkInit,
  checkMapInit,
  checkSelectInit,
} from './option-names.js'
import { scaleOf } from './scales.js'

// This keeps the literal types that `Values` reads, and widens all others.
type Described<Init, Element, Kept extends string> = Element & Pick<Init, Kept & keyof Init>

function refuse(call: string, problem: string): never {
  throw new TypeError(`${call}(): ${problem}`)
}

function checkName(call: string, name: string): void {
  if (typeof name !== 'string' || name === '')
    refuse(call, 'a field needs a "name". Pass the key that it is sent under.')
}

/** A pattern as a browser compiles it. */
export const compilePattern = (pattern: string): RegExp =>
  new RegExp(`^(?:${new RegExp(pattern, 'v').source})$`, 'v')

// A browser ignores a constraint that it cannot read, which would leave the field unchecked.
function checkConstraints({ name, type, pattern, min, max, step, rows }: InputInit): void {
  try {
    if (pattern !== undefined) compilePattern(pattern)
  } catch (error) {
    refuse(
      'input',
      `the pattern of "${name}" is not valid HTML (${(error as Error).message}). In a class, escape ( ) [ ] { } / - and |.`,
    )
  }
  for (const limit of [min, max]) {
    if (limit !== undefined && scaleOf(type)?.parse(String(limit)) === undefined) {
      refuse(
        'input',
        `"${limit}" is no limit for "${name}", of type ${type ?? 'text'}. Use a number or date type, and write the limit as its values are.`,
      )
    }
  }
  if (step !== undefined && step !== 'any' && !(step > 0))
    refuse('input', `the step of "${name}" must be above 0, or "any".`)
  if (rows !== undefined && !(Number.isInteger(rows) && rows > 0))
    refuse('input', `the rows of "${name}" must be a whole number above 0.`)
}

/** Describes a field that holds one value. */
export function input<const Init extends InputInit>(
  init: Init,
): Described<Init, Input, 'name' | 'type' | 'required' | 'multiple' | 'readOnly' | 'disabled'> {
  checkInputInit('input', init)
  checkName('input', init.name)
  checkConstraints(init)
  return { ...init, [KIND]: 'Input' }
}

/** Describes a choice among options. A number as an option's value is stored as a string. */
export function select<const Init extends NumberedSelectInit>(
  init: Init,
): Described<Init, Select, 'name' | 'multiple'>
/** Describes a choice among options. */
export function select<const Init extends SelectInit>(
  init: Init,
): Described<Init, Select, 'name' | 'multiple'>
export function select(init: NumberedSelectInit): Select {
  checkSelectInit('select', init)
  checkName('select', init.name)
  const options = init.options.map((option) => ({ ...option, value: String(option.value ?? '') }))
  return { ...init, options, [KIND]: 'Select' }
}

/** Describes any pairs under one name, with a list per key: `tags[colour]=red&tags[colour]=blue`. */
export function mapField<const Init extends MultipleMapInit>(
  init: Init,
): Described<Init, Omit<MapField, 'entries'>, 'name' | 'multiple'>
/** Describes any pairs under one name: `tags[colour]=red`. */
export function mapField<const Init extends MapInit>(init: Init): Described<Init, MapField, 'name'>
export function mapField(init: MapInit | MultipleMapInit): Omit<MapField, 'entries'> {
  checkMapInit('mapField', init)
  checkName('mapField', init.name)
  if (!init.multiple && Object.values(init.entries ?? {}).some(Array.isArray))
    refuse('mapField', `an entry of "${init.name}" is a list. Pass "multiple: true".`)
  return { ...init, [KIND]: 'Map' }
}

/** Describes a step that needs no input. */
export function link(init: LinkInit): Link {
  checkLinkInit('link', init)
  return { ...init, [KIND]: 'Link' }
}

/** Describes a form. Nothing ever changes a description, so requests can share it. */
export function form<Elements>(init: FormInit<Elements>): Form<Elements> {
  checkFormInit('form', init)
  const method = (init.method ?? 'GET').toUpperCase() as Form['method']
  if (!/^(?:GET|POST|PUT|PATCH|DELETE)$/.test(method))
    refuse('form', `"${method}" is no method. Use GET, POST, PUT, PATCH or DELETE.`)
  const described: Form<Elements> = { ...init, method, [KIND]: 'Form' }
  const names = new Set<string>()
  for (const { name } of fieldsOf(described)) {
    if (names.has(name))
      refuse('form', `two fields are named "${name}". Rename one, or use a select with "multiple".`)
    names.add(name)
  }
  return described
}
