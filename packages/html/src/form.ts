import { type Control, redirectLink, type Swap } from 'linkweave/controls'
import { elementsOf, type Form, isElement } from 'linkweave/forms'
import { renderControl, renderControls, requestAttributes } from './control.js'
import { hiddenFields, queryFields } from './csrf.js'
import { type FieldOptions, renderField } from './field.js'
import { EMPTY, element, type Html, isSafeUrl } from './html.js'
import { classOf, textOf } from './options.js'

/** What `renderForm` takes. */
export interface FormOptions extends Omit<FieldOptions, 'autofocus'> {
  /** The buttons, such as `formActions('/users')`; one Submit button by default. */
  readonly controls?: readonly Control[] | undefined
  /** With either of these, htmx sends the form. */
  readonly target?: string | undefined
  readonly swap?: Swap | undefined
}

/** A form that works without JavaScript. The first field with an error takes the focus. */
export function renderForm(form: Form, options: FormOptions = {}): Html {
  const { method, action = '', label, error } = form
  // Without its action, the form would send its fields to the page that it is on.
  if (!isSafeUrl(action)) return EMPTY
  const { id, target, swap } = options
  const elements = elementsOf(form)
  const fields = elements.filter((one) => !isElement(one, 'Link'))
  const firstWrong = fields.find((field) => field.error)
  const submit: Control = { kind: 'htmx', label: textOf(options, 'submit'), variant: 'primary', request: {} }
  const hasFile = fields.some((field) => isElement(field, 'Input') && field.type === 'file')
  return element(
    'form',
    {
      id,
      class: classOf(options, 'form'),
      'aria-label': label,
      method: method === 'GET' ? 'get' : 'post',
      action: action || undefined,
      enctype: hasFile && 'multipart/form-data',
      ...((target || swap) && requestAttributes(method, action, { target, swap, inherit: false }, options)),
    },
    error && element('p', { role: 'alert', class: classOf(options, 'alert', 'error') }, error),
    method === 'GET'
      ? queryFields(
          action,
          fields.map((field) => field.name),
        )
      : hiddenFields(options.csrf, method, action),
    elements.map((one) =>
      isElement(one, 'Link')
        ? renderControl({ ...redirectLink(one.label ?? one.href, one.href), variant: 'link' }, options)
        : renderField(one, { ...options, autofocus: one === firstWrong }),
    ),
    renderControls(options.controls ?? [submit], options),
  )
}
