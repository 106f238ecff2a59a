import { type Field, type Input, isElement, type MapField, type Select } from 'linkweave/forms'
import { trigger } from 'linkweave/htmx'
import { requestAttributes } from './control.js'
import { hiddenField } from './csrf.js'
import { type Attributes, type Content, element, type Html, html, idOf, voidElement } from './html.js'
import { classOf, type RenderOptions, textOf } from './options.js'

/** What `renderField` takes. */
export interface FieldOptions extends RenderOptions {
  /** Starts every id. Two forms on one page need different ones. */
  readonly id?: string | undefined
  /** Keeps labels for screen readers only, as in a table row. */
  readonly hideLabel?: boolean | undefined
  readonly autofocus?: boolean | undefined
}

/** What the parts of one field share. */
interface Parts {
  readonly id: string
  readonly errorId: string
  readonly text: string
  readonly labelClass: string | undefined
  /** Ties an input to the field's error. */
  readonly state: Attributes
  readonly options: FieldOptions
}

function wrap(
  { errorId, options }: Parts,
  error: string | undefined,
  tag: string,
  ...content: Content[]
): Html {
  // Always there, so that a screen reader hears an error that arrives later.
  const message = element(
    'p',
    { id: errorId, class: classOf(options, 'fieldError'), 'aria-live': 'polite' },
    error,
  )
  return element(tag, { class: classOf(options, 'field') }, content, message)
}

const labelOf = ({ id, text, labelClass }: Parts): Html =>
  element('label', { for: id, class: labelClass }, text)
const legendOf = ({ text, labelClass }: Parts): Html => element('legend', { class: labelClass }, text)

function choice(attributes: Attributes, text: string, options: RenderOptions): Html {
  return element(
    'label',
    { class: classOf(options, 'choice') },
    voidElement('input', { class: classOf(options, 'checkbox'), ...attributes }),
    text,
  )
}

function textBox(name: string, label: string, options: RenderOptions, value?: string): Html {
  const box = voidElement('input', { class: classOf(options, 'input'), name, value })
  return element('label', { class: classOf(options, 'choice') }, label, box)
}

function liveCheck({ checkUrl, type }: Input, { errorId, options }: Parts): Attributes {
  if (checkUrl === undefined) return {}
  const request = {
    target: `#${errorId}`,
    swap: 'innerHTML',
    trigger: trigger('input', { delay: 300 }),
    sync: 'this:replace',
  } as const
  // A password must not end up in a URL, and so in logs.
  return {
    ...requestAttributes(type === 'password' ? 'post' : 'get', checkUrl, request, options),
    'data-lw-check': true,
  }
}

function renderInput(field: Input, parts: Parts): Html {
  const {
    type = 'text',
    name,
    required,
    min,
    max,
    pattern,
    placeholder,
    autocomplete,
    accept,
    multiple,
    error,
  } = field
  const { id, state, options } = parts
  const value = type === 'password' || type === 'file' ? undefined : field.value
  if (type === 'hidden')
    return html`${hiddenField(name, String(value ?? ''))}${error && wrap(parts, error, 'div')}`
  const common = { id, name, required, ...state, ...liveCheck(field, parts) }
  if (type === 'checkbox')
    return wrap(
      parts,
      error,
      'div',
      choice({ type, value, checked: field.checked, ...common }, parts.text, options),
    )
  const text = {
    class: classOf(options, 'input'),
    ...common,
    minlength: field.minLength,
    maxlength: field.maxLength,
    placeholder,
    autocomplete,
  }
  // Without a min, a browser counts steps from the value, so a wrong one would make it refuse the right ones.
  const step = error && min === undefined && /number|date|time|month|week/.test(type) ? 'any' : field.step
  const box =
    type === 'textarea'
      ? // A parser drops the first line break of a textarea.
        element('textarea', text, '\n', value)
      : field.asText && type !== 'password'
        ? voidElement('input', { type: 'text', ...text, value })
        : voidElement('input', { type, ...text, value, min, max, step, pattern, accept, multiple })
  return wrap(parts, error, 'div', labelOf(parts), box)
}

function renderSelect(
  { name, options: choices, multiple, required, open, expanded, error }: Select,
  parts: Parts,
): Html {
  const { id, state, options } = parts
  const other = open && textBox(name, textOf(options, 'other'), options)
  const common = { name, required: required && !open, ...state }
  if (expanded) {
    // On checkboxes, "required" would ask for every one of them.
    const kind = multiple ? { type: 'checkbox', required: false } : { type: 'radio' }
    const boxes = choices.map(({ value, label = value, selected, disabled }) =>
      choice({ ...common, ...kind, value, checked: selected, disabled }, label, options),
    )
    return wrap(parts, error, 'fieldset', legendOf(parts), boxes, other)
  }
  // Without an empty option, a browser would choose the first for the user.
  const needsBlank =
    !multiple &&
    !choices.some(({ value }) => value === '') &&
    !(required && !open && choices.some(({ selected }) => selected))
  const items = choices.map(({ value, label = value, selected, disabled }) =>
    element('option', { value, selected, disabled }, label),
  )
  const list = element(
    'select',
    { class: classOf(options, 'select'), id, multiple, ...common },
    needsBlank && html`<option value=""></option>`,
    items,
  )
  return wrap(parts, error, 'div', labelOf(parts), list, other)
}

function renderMap({ name, entries = {}, error }: MapField, parts: Parts): Html {
  const { options } = parts
  const rows = Object.keys(entries)
    .sort()
    .flatMap((key) => [entries[key]].flat().map((value) => textBox(`${name}[${key}]`, key, options, value)))
  const blank = [
    textBox(`${name}.key`, textOf(options, 'name'), options),
    textBox(`${name}.value`, textOf(options, 'value'), options),
  ]
  return wrap(parts, error, 'fieldset', legendOf(parts), rows, blank)
}

/** One field, with its label, its native constraints and its error. */
export function renderField(field: Field, options: FieldOptions = {}): Html {
  const id = idOf(options.id ?? 'field', field.name)
  const errorId = `${id}_error`
  const parts = {
    id,
    errorId,
    text: field.label ?? field.name,
    labelClass: classOf(options, options.hideLabel ? 'hidden' : 'label'),
    state: {
      'aria-describedby': errorId,
      'aria-invalid': field.error ? 'true' : undefined,
      autofocus: options.autofocus,
    },
    options,
  }
  if (isElement(field, 'Input')) return renderInput(field, parts)
  return isElement(field, 'Select') ? renderSelect(field, parts) : renderMap(field, parts)
}
