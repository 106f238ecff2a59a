import {
  entriesFrom,
  type Field,
  type Form,
  fieldsOf,
  isElement,
  isLocked,
  isMultipart,
  sortedEntries,
} from '../elements.js'
import { shownValue, withoutEmpty } from './json.js'

/** One entry of a HAL-FORMS `_templates` object. `error` here and on a property is an extension. */
export interface HalTemplate {
  readonly method: string
  readonly title?: string
  readonly target?: string
  readonly contentType?: string
  readonly error?: string
  readonly properties: readonly Readonly<Record<string, unknown>>[]
}

function propertiesOf(field: Field): Record<string, unknown>[] {
  const { name, label: prompt, error } = field
  if (isElement(field, 'Map')) {
    const entries = Object.entries(entriesFrom(sortedEntries(field.entries), field.multiple)).map(
      ([key, value]) => ({
        name: `${name}[${key}]`,
        prompt: key,
        type: 'text',
        // Only a property with options can hold several values.
        ...(field.multiple ? { options: { inline: value, selectedValues: value } } : { value }),
      }),
    )
    return [
      { name: `${name}.key`, prompt, type: 'text', error },
      { name: `${name}.value`, prompt, type: 'text' },
      ...entries,
    ]
  }
  const { required } = field
  if (isElement(field, 'Select')) {
    const inline = field.options
      .filter((option) => !option.disabled)
      .map(({ value, label = value }) => ({ prompt: label, value }))
    const selectedValues = field.options.filter((option) => option.selected).map((option) => option.value)
    const options = { inline, ...withoutEmpty({ selectedValues, maxItems: field.multiple ? undefined : 1 }) }
    return [{ name, prompt, type: 'text', required, options, error }]
  }
  const { type = 'text', pattern, min, max, step, minLength, maxLength, placeholder } = field
  const value = type === 'checkbox' ? field.checked : shownValue(field)
  // An HTML pattern must match the whole value, and a HAL-FORMS one need not.
  return [
    {
      name,
      prompt,
      type,
      value,
      required,
      regex: pattern && `^(?:${pattern})$`,
      min,
      max,
      step,
      minLength,
      maxLength,
      placeholder,
      rows: field.rows,
      error,
    },
  ]
}

function templateOf(form: Form): HalTemplate {
  const { method, label: title, action: target, error } = form
  const bodyType = isMultipart(form) ? 'multipart/form-data' : 'application/json'
  const contentType = method === 'GET' ? 'application/x-www-form-urlencoded' : bodyType
  return {
    method,
    ...withoutEmpty({ title, target, contentType, error }),
    // HAL-FORMS has no "disabled".
    properties: fieldsOf(form).flatMap((field) =>
      propertiesOf(field).map((property) => withoutEmpty({ ...property, readOnly: isLocked(field) })),
    ),
  }
}

/** Forms by name as HAL-FORMS `_templates`. A lone form is named `default`, as the format asks. */
export function halTemplates(forms: Readonly<Record<string, Form>>): Record<string, HalTemplate> {
  const named = Object.entries(forms)
  return Object.fromEntries(
    named.map(([name, form]) => [named.length === 1 ? 'default' : name, templateOf(form)]),
  )
}
