import { type Control, redirectLink, type Swap } from '@linkweave/controls'
import { elementsOf, type Field, type Form, isElement } from '@linkweave/forms'
import { isSafeUrl } from '@linkweave/url'
import { checkControls, controlGroup, requestAttributes, styledControl } from './control.js'
import { hiddenField, hiddenFields, queryFields } from './csrf.js'
import { type FieldOptions, fieldMarkup } from './field.js'
import { EMPTY, element, type Html } from './html.js'
import { rendererCheck } from './option-names.js'
import { classOf, textOf } from './options.js'

/** What `renderForm` takes. */
export interface FormOptions extends Omit<FieldOptions, 'autofocus'> {
  /** The buttons, such as `formActions('/users')`; one Submit button by default. */
  readonly controls?: readonly Control[] | undefined
  /** With either of these, htmx sends the form. */
  readonly target?: string | undefined
  readonly swap?: Swap | undefined
}

const checkOptions = /* @__PURE__ */ rendererCheck<FormOptions>({
  id: true,
  hideLabel: true,
  controls: checkControls,
  target: true,
  swap: true,
})

// A parser that keeps one value per name leaves no trace of the others, so `checkForm` counts these two.
function repeatProbe(fields: readonly Field[]): Html[] {
  const repeats = fields.some((field) => field.multiple || (isElement(field, 'Select') && field.open))
  return repeats ? ['1', '2'].map((value) => hiddenField('_repeat', value)) : []
}

/** A form that works without JavaScript. The first editable field with an error takes the focus. */
export function renderForm(form: Form, options: FormOptions = {}): Html {
  checkOptions('renderForm', options)
  const { method, action = '', label, error } = form
  // Without its action, the form would send its fields to the page that it is on.
  if (!isSafeUrl(action)) return EMPTY
  const { id, target, swap } = options
  const elements = elementsOf(form)
  const fields = elements.filter((one) => !isElement(one, 'Link'))
  const firstWrong = fields.find((field) => field.error && !field.disabled && !field.readOnly)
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
      : [hiddenFields(options.csrf, method, action), repeatProbe(fields)],
    elements.map((one) =>
      isElement(one, 'Link')
        ? styledControl({ ...redirectLink(one.label ?? one.href, one.href), variant: 'link' }, options)
        : fieldMarkup(one, { ...options, autofocus: one === firstWrong }),
    ),
    controlGroup(options.controls ?? [submit], options),
  )
}
