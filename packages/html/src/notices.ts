import { nearMissCheck } from '@linkweave/common'
import { type Control, dismissButton, type ErrorContext, type Notice, type Toast } from '@linkweave/controls'
import { checkControls, controlElement, controlGroup } from './control.js'
import { type Attributes, type Content, element, type Html, html } from './html.js'
import { checkRenderOptions } from './option-names.js'
import { classOf, type RenderOptions, textOf } from './options.js'

const checkToasts = /* @__PURE__ */ nearMissCheck<Toast>({
  message: true,
  controls: checkControls,
  oobTarget: true,
  oobSwap: true,
  variant: true,
  autoDismiss: true,
})

const checkError = /* @__PURE__ */ nearMissCheck<ErrorContext>({
  message: true,
  controls: checkControls,
  oobTarget: true,
  oobSwap: true,
  statusCode: true,
  cause: true,
  route: true,
  requestId: true,
  errors: true,
  closable: true,
  theme: true,
})

/** A button with a cross, named Close, that dismisses what it stands in. */
export function closeButton(options: RenderOptions, more?: Attributes): Html {
  const attributes = { class: classOf(options, 'button', 'ghost'), 'aria-label': textOf(options, 'close') }
  return controlElement({ ...dismissButton(''), icon: 'x-mark' }, { ...attributes, ...more }, options)
}

function actionsOf(
  controls: readonly Control[] | undefined,
  closable: boolean | undefined,
  options: RenderOptions,
): Html {
  const needsClose = closable && !controls?.some((control) => control.kind === 'dismiss')
  return html`${controlGroup(controls ?? [], options)}${needsClose && closeButton(options)}`
}

function outOfBand({ oobTarget, oobSwap }: Notice, defaultSwap: string, content: Html): Html {
  if (!oobTarget) return content
  // Neither version of htmx takes swap modifiers in this attribute.
  return element('div', { 'hx-swap-oob': `${oobSwap?.split(' ')[0] ?? defaultSwap}:${oobTarget}` }, content)
}

function toastMarkup(toast: Toast, options: RenderOptions): Html {
  const { variant = 'info', message, controls, autoDismiss } = toast
  const attributes = {
    class: classOf(options, 'toast', variant),
    role: variant === 'error' ? 'alert' : 'status',
    'data-lw-notice': true,
    'data-lw-timeout': autoDismiss,
  }
  const text = element('p', { class: classOf(options, 'message') }, message)
  return outOfBand(toast, 'beforeend', element('div', attributes, text, actionsOf(controls, true, options)))
}

/** A toast. With `withOob(toast, '#toasts')` it can ride on any htmx answer. */
export function renderToast(toast: Toast, options: RenderOptions = {}): Html {
  checkToasts('renderToast', toast)
  checkRenderOptions('renderToast', options)
  return toastMarkup(toast, options)
}

/** An error and the ways out of it. Its `cause` is never shown. */
export function renderError(error: ErrorContext, options: RenderOptions = {}): Html {
  checkError('renderError', error)
  checkRenderOptions('renderError', options)
  const { message, errors = {}, requestId, controls, closable, theme } = error
  const fields = Object.values(errors).map((problem) => element('li', {}, problem))
  const text = element(
    'div',
    { class: classOf(options, 'message') },
    element('p', {}, message),
    fields.length > 0 && element('ul', {}, fields),
    requestId && html`<p><small>${textOf(options, 'requestId')}: <code>${requestId}</code></small></p>`,
  )
  const attributes = {
    class: classOf(options, 'alert', 'error'),
    role: 'alert',
    'data-lw-notice': true,
    'data-lw-error': true,
    'data-theme': theme,
  }
  return outOfBand(
    error,
    'innerHTML',
    element('div', attributes, text, actionsOf(controls, closable, options)),
  )
}

/** The places that errors, toasts and the report dialog go to. Put it once in the layout, at the top of `<main>`. */
export function renderRegions(toasts: readonly Toast[] = [], options: RenderOptions = {}): Html {
  checkToasts('renderRegions', toasts)
  checkRenderOptions('renderRegions', options)
  const shown: Content = toasts.map(({ oobTarget: _, ...toast }) => toastMarkup(toast, options))
  return html`${[
    element('div', { id: 'error-status', class: classOf(options, 'errors') }),
    element('div', { id: 'toasts', class: classOf(options, 'toasts'), 'aria-live': 'polite' }, shown),
    element('div', { id: 'report-modal-container' }),
  ]}`
}
