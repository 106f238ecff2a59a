import { type Attributes, type Content, element, type Html, voidElement } from './html.js'
import { classOf, type RenderOptions } from './options.js'

/** What the parts of one field share. */
export interface Parts {
  readonly id: string
  readonly errorId: string
  readonly text: string
  readonly labelClass: string | undefined
  readonly hint: Html | undefined
  /** Ties an input to the field's hint and error. */
  readonly state: Attributes
  readonly options: RenderOptions
}

/** A field's box: its content, its hint and its error. */
export function wrap(
  { errorId, hint, options }: Parts,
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
  return element(tag, { class: classOf(options, 'field') }, content, hint, message)
}

/** The label of a field with one control. */
export const labelOf = ({ id, text, labelClass }: Parts): Html =>
  element('label', { for: id, class: labelClass }, text)

/** The label of a field with several controls. */
export const legendOf = ({ text, labelClass }: Parts): Html => element('legend', { class: labelClass }, text)

/** A checkbox or radio button, inside its label. */
export function choice(attributes: Attributes, text: string, options: RenderOptions): Html {
  return element(
    'label',
    { class: classOf(options, 'choice') },
    voidElement('input', { class: classOf(options, 'checkbox'), ...attributes }),
    text,
  )
}

/** A text box, inside its label. */
export function textBox(attributes: Attributes, label: string, options: RenderOptions): Html {
  const box = voidElement('input', { class: classOf(options, 'input'), ...attributes })
  return element('label', { class: classOf(options, 'choice') }, label, box)
}
