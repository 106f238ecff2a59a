import {
  entriesFrom,
  type FormElement,
  type Input,
  isElement,
  mapElements,
  sortedEntries,
} from '../elements.js'
import { plainData } from './plain.js'

/** An object without the fields that say nothing. */
export function withoutEmpty(fields: Record<string, unknown>): Record<string, unknown> {
  const isEmpty = (value: unknown): boolean =>
    value == null ||
    value === '' ||
    value === false ||
    (typeof value === 'object' && Object.keys(value).length === 0)
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => !isEmpty(value)))
}

/** An input's value, as far as it may be written. */
export const shownValue = ({ type, value }: Input): Input['value'] =>
  type === 'password' || type === 'file' ? undefined : value

/** What an element says of itself in JSON and XML, apart from its error and what it holds. */
export function attributesOf(element: FormElement): Record<string, unknown> {
  const { label } = element
  if (isElement(element, 'Form'))
    return withoutEmpty({ label, method: element.method, action: element.action })
  if (isElement(element, 'Link')) return withoutEmpty({ label, rel: element.rel, href: element.href })
  const { name, hint, readOnly: readonly, disabled } = element
  const shared = { hint, readonly, disabled }
  if (isElement(element, 'Map')) return withoutEmpty({ label, name, multiple: element.multiple, ...shared })
  const { required, multiple } = element
  if (isElement(element, 'Select'))
    return withoutEmpty({ label, name, multiple, required, open: element.open, ...shared })
  const {
    type,
    checked,
    minLength: minlength,
    maxLength: maxlength,
    min,
    max,
    step,
    pattern,
    placeholder,
    accept,
  } = element
  const value = shownValue(element)
  return withoutEmpty({
    label,
    name,
    type,
    value,
    checked,
    required,
    minlength,
    maxlength,
    min,
    max,
    step,
    pattern,
    placeholder,
    accept,
    multiple,
    inputmode: element.inputMode,
    rows: element.rows,
    ...shared,
  })
}

function contentsOf(element: FormElement): Record<string, unknown> {
  if (isElement(element, 'Form')) return { elements: spellOut(element.elements) }
  if (isElement(element, 'Map'))
    return { entries: entriesFrom(sortedEntries(element.entries), element.multiple) }
  if (!isElement(element, 'Select')) return {}
  return { options: element.options.map(({ value, ...option }) => ({ value, ...withoutEmpty(option) })) }
}

function spellOut(data: unknown): unknown {
  return mapElements(data, (element) => ({
    ...attributesOf(element),
    ...withoutEmpty({
      ...contentsOf(element),
      error: isElement(element, 'Link') ? undefined : element.error,
    }),
  }))
}

/** A resource as JSON-ready data, with its forms and links spelled out and their empty fields left out. */
export function toJson(resource: unknown): unknown {
  return spellOut(plainData(resource))
}
