import type { Control, Step, Stepper } from '@linkweave/controls'
import { isSafeUrl } from '@linkweave/url'
import { controlGroup } from './control.js'
import { type Content, element, type Html, html } from './html.js'
import { renderIcon } from './icons.js'
import { rendererCheck } from './option-names.js'
import { classOf, type LabelledOptions, textOf } from './options.js'

/** What `renderStepper` takes. */
export interface StepperOptions extends LabelledOptions {
  /** The current step's content, shown between the steps and the buttons. */
  readonly body?: Content
}

const checkOptions = /* @__PURE__ */ rendererCheck<StepperOptions>({ label: true, body: true })

function stepItem({ label, href, icon, status }: Step, options: StepperOptions): Html {
  const isBehind = status === 'complete' || status === 'skipped'
  const note =
    isBehind &&
    element(
      'span',
      { class: classOf(options, 'hidden') },
      ` (${textOf(options, status === 'complete' ? 'completed' : 'skipped')})`,
    )
  const content = html`${renderIcon(icon, options)}${label}${note}`
  return element(
    'li',
    {
      class: classOf(options, 'step', status === 'active' && 'active'),
      'data-status': status,
      'aria-current': status === 'active' && 'step',
    },
    isBehind && isSafeUrl(href) ? element('a', { href }, content) : element('span', {}, content),
  )
}

// A request without a URL is how a control says that it submits the form round it.
const asSubmit = ({ href: _, ...control }: Control): Control => ({ ...control, kind: 'htmx', request: {} })

/** The steps and their buttons. Put it in a form: on the last step, Submit submits that form. */
export function renderStepper({ steps, prev, next, submit }: Stepper, options: StepperOptions = {}): Html {
  checkOptions('renderStepper', options)
  const list = element(
    'ol',
    { class: classOf(options, 'stepList') },
    steps.map((step) => stepItem(step, options)),
  )
  return element(
    'div',
    { class: classOf(options, 'stepper') },
    element('nav', { 'aria-label': options.label ?? textOf(options, 'steps') }, list),
    options.body,
    controlGroup(
      [prev, next, submit && asSubmit(submit)].filter((control) => control !== undefined),
      options,
    ),
  )
}
