import { type Field, type Input, isElement, type MapField, type Select } from '@linkweave/forms'
import { trigger } from '@linkweave/htmx'
import { requestAttributes } from './control.js'
import { hiddenField } from './csrf.js'
import { choice, labelOf, legendOf, type Parts, textBox, wrap } from './field-parts.js'
import { type Attributes, element, type Html, html, idOf, voidElement } from './html.js'
import { rendererCheck } from './option-names.js'
import { classOf, type RenderOptions, textOf } from './options.js'

/** What `renderField` takes. */
export interface FieldOptions extends RenderOptions {
  /** Starts every id. Two forms on one page need different ones. */
  readonly id?: string | undefined
  /** Keeps labels for screen readers only, as in a table row. */
  readonly hideLabel?: boolean | undefined
  readonly autofocus?: boolean | undefined
}

const checkOptions = /* @__PURE__ */ rendererCheck<FieldOptions>({
  id: true,
  hideLabel: true,
  autofocus: true,
})

// HTML's "readonly" does nothing to these, nor to a select, so they are disabled, and hidden inputs send their values.
const NEVER_READ_ONLY = /^(?:checkbox|range|color|file)$/

function hiddenValues(
  { name, readOnly, disabled }: Field,
  values: readonly (string | number | undefined)[],
): Html[] {
  if (!readOnly || disabled) return []
  return values.flatMap((value) => (value === undefined ? [] : hiddenField(name, String(value))))
}

function liveCheck({ checkUrl, type, readOnly, disabled }: Input, { errorId, options }: Parts): Attributes {
  if (checkUrl === undefined || readOnly || disabled) return {}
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
    return html`${voidElement('input', { type, name, value: String(value ?? ''), disabled: field.disabled })}${error && wrap(parts, error, 'div')}`
  const needsHiddenValue = NEVER_READ_ONLY.test(type)
  const lock = needsHiddenValue
    ? { disabled: field.disabled || field.readOnly }
    : { disabled: field.disabled, readonly: field.readOnly }
  const common = { id, name, required, ...lock, ...state, ...liveCheck(field, parts) }
  if (type === 'checkbox')
    return wrap(
      parts,
      error,
      'div',
      choice({ type, value, checked: field.checked, ...common }, parts.text, options),
      field.checked && hiddenValues(field, [value ?? 'on']),
    )
  const text = {
    class: classOf(options, 'input'),
    ...common,
    minlength: field.minLength,
    maxlength: field.maxLength,
    placeholder,
    autocomplete,
    inputmode: field.inputMode,
  }
  // Without a min, a browser counts steps from the value, so a wrong one would make it refuse the right ones.
  const step = error && min === undefined && /number|date|time|month|week/.test(type) ? 'any' : field.step
  const box =
    type === 'textarea'
      ? // A parser drops the first line break of a textarea.
        element('textarea', { ...text, rows: field.rows }, '\n', value)
      : field.asText && type !== 'password'
        ? voidElement('input', { type: 'text', ...text, value })
        : voidElement('input', { type, ...text, value, min, max, step, pattern, accept, multiple })
  return wrap(parts, error, 'div', labelOf(parts), box, needsHiddenValue && hiddenValues(field, [value]))
}

function renderSelect(field: Select, parts: Parts): Html {
  const { name, options: choices, multiple, required, open, expanded, error } = field
  const { id, state, options } = parts
  const isLocked = field.disabled || field.readOnly
  const other = isLocked
    ? hiddenValues(
        field,
        choices.flatMap(({ value, selected }) => (selected ? value : [])),
      )
    : open && textBox({ name }, textOf(options, 'other'), options)
  const common = { name, required: required && !open, ...state }
  if (expanded) {
    // On checkboxes, "required" would ask for every one of them.
    const kind = multiple ? { type: 'checkbox', required: false } : { type: 'radio' }
    const boxes = choices.map(({ value, label = value, selected, disabled }) =>
      choice(
        { ...common, ...kind, value, checked: selected, disabled: isLocked || disabled },
        label,
        options,
      ),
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
    { class: classOf(options, 'select'), id, multiple, disabled: isLocked, ...common },
    needsBlank && html`<option value=""></option>`,
    items,
  )
  return wrap(parts, error, 'div', labelOf(parts), list, other)
}

function renderMap({ name, entries = {}, error, hint, readOnly, disabled }: MapField, parts: Parts): Html {
  const { options } = parts
  const state = {
    readonly: readOnly,
    disabled,
    'aria-describedby': hint ? parts.state['aria-describedby'] : undefined,
  }
  const rows = Object.keys(entries)
    .sort()
    .flatMap((key) =>
      [entries[key]]
        .flat()
        .map((value) => textBox({ name: `${name}[${key}]`, value, ...state }, key, options)),
    )
  const blank = !readOnly &&
    !disabled && [
      textBox({ name: `${name}.key`, ...state }, textOf(options, 'name'), options),
      textBox({ name: `${name}.value`, ...state }, textOf(options, 'value'), options),
    ]
  return wrap(parts, error, 'fieldset', legendOf(parts), rows, blank)
}

/** The markup of `renderField`, for a form that has checked its options already. */
export function fieldMarkup(field: Field, options: FieldOptions): Html {
  const id = idOf(options.id ?? 'field', field.name)
  const errorId = `${id}_error`
  const hintId = `${id}_hint`
  const parts = {
    id,
    errorId,
    text: field.label ?? field.name,
    labelClass: classOf(options, options.hideLabel ? 'hidden' : 'label'),
    hint: field.hint ? element('p', { id: hintId, class: classOf(options, 'hint') }, field.hint) : undefined,
    state: {
      'aria-describedby': field.hint ? `${hintId} ${errorId}` : errorId,
      'aria-invalid': field.error ? 'true' : undefined,
      autofocus: options.autofocus,
    },
    options,
  }
  if (isElement(field, 'Input')) return renderInput(field, parts)
  return isElement(field, 'Select') ? renderSelect(field, parts) : renderMap(field, parts)
}

/** One field, with its label, its native constraints, its hint and its error. */
export function renderField(field: Field, options: FieldOptions = {}): Html {
  checkOptions('renderField', options)
  return fieldMarkup(field, options)
}
