import { nearMissCheck } from '@linkweave/common'
import type { ModalButton, ModalConfig } from '@linkweave/controls'
import { isRequestUrl } from '@linkweave/url'
import { requestAttributes } from './control.js'
import { hiddenFields } from './csrf.js'
import { type Content, element, type Html, idOf } from './html.js'
import { closeButton } from './notices.js'
import { rendererCheck } from './option-names.js'
import { classOf, type RenderOptions } from './options.js'

/** What `renderModal` takes. */
export interface ModalOptions extends RenderOptions {
  /** The text or the fields inside. */
  readonly body?: Content
  /** Opens it as soon as it is in the page. */
  readonly open?: boolean | undefined
}

const checkOptions = /* @__PURE__ */ rendererCheck<ModalOptions>({ body: true, open: true })

const checkButtons = /* @__PURE__ */ nearMissCheck<ModalButton>({ label: true, role: true, variant: true })

const checkConfig = /* @__PURE__ */ nearMissCheck<ModalConfig>({
  id: true,
  title: true,
  buttons: checkButtons,
  hxPost: true,
  hxTarget: true,
  hxSwap: true,
})

const BUTTON_TYPES: Record<ModalButton['role'], string> = {
  primary: 'submit',
  cancel: 'button',
  secondary: 'reset',
}

/** A native `<dialog>`. A control with its id as `modalId` opens it. */
export function renderModal(config: ModalConfig, options: ModalOptions = {}): Html {
  checkConfig('renderModal', config)
  checkOptions('renderModal', options)
  const { id, title, buttons, hxPost, hxTarget, hxSwap } = config
  const titleId = idOf(id, 'title')
  const errorId = idOf('lw', id, 'error')
  const posts = isRequestUrl(hxPost)
  const swap = hxSwap ?? (hxTarget ? undefined : 'none')
  const submission = posts
    ? {
        method: 'post',
        action: hxPost,
        ...requestAttributes('post', hxPost, { target: hxTarget, swap, inherit: false }, options),
      }
    : { method: 'dialog' }
  // The browser closes the dialog where there is no client.
  const closing = { command: 'close', commandfor: id }
  const controls = buttons.map(({ label, role, variant }) =>
    element(
      'button',
      {
        type: BUTTON_TYPES[role],
        value: role,
        class: classOf(options, 'button', variant),
        'data-lw-dismiss': role === 'cancel',
        ...(role === 'cancel' && closing),
      },
      label,
    ),
  )
  const form = element(
    'form',
    // The page behind a dialog is inert, so an error has to show inside it.
    { ...submission, class: classOf(options, 'modalBox'), 'data-lw-error-target': `#${errorId}` },
    element('h2', { id: titleId, class: classOf(options, 'modalTitle') }, title),
    element('div', { id: errorId }),
    posts && hiddenFields(options.csrf, 'post', hxPost),
    options.body !== undefined && element('div', {}, options.body),
    element('div', { class: classOf(options, 'controls') }, controls),
    // This button comes last, so that focus starts on a field or on the safe choice.
    closeButton(options, closing),
  )
  return element(
    'dialog',
    { id, class: classOf(options, 'modal'), 'aria-labelledby': titleId, 'data-lw-open': options.open },
    form,
  )
}
