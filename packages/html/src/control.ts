import { type NameCheck, nearMissCheck } from '@linkweave/common'
import type { Control, HxRequest } from '@linkweave/controls'
import { type HxOptions, hx } from '@linkweave/htmx'
import { isRequestUrl, isSafeUrl } from '@linkweave/url'
import { csrfRequest } from './csrf.js'
import { type Attributes, EMPTY, element, type Html, html } from './html.js'
import { renderIcon } from './icons.js'
import { rendererCheck } from './option-names.js'
import { classOf, type LabelledOptions, type RenderOptions, textOf } from './options.js'
import { plainControl } from './plain-control.js'

/** What `renderControl` takes. */
export interface ControlOptions extends RenderOptions {
  /**
   * Makes the request work without JavaScript. A GET becomes a link, and any other gets a form, so it is not for
   * use inside one. A request with `include` submits the form that you put round it and its fields.
   */
  readonly asForm?: boolean | undefined
  /** More attributes for the element. */
  readonly attributes?: Attributes | undefined
}

const checkOptions = /* @__PURE__ */ rendererCheck<ControlOptions>({ asForm: true, attributes: true })

const checkMenuOptions = /* @__PURE__ */ rendererCheck<LabelledOptions & Pick<ControlOptions, 'asForm'>>({
  label: true,
  asForm: true,
})

const checkRequest = /* @__PURE__ */ nearMissCheck<HxRequest>({
  method: true,
  url: true,
  target: true,
  include: true,
  vals: true,
})

/** Warns of misspelt fields of a control, or of each control in a list. */
export const checkControls: NameCheck = /* @__PURE__ */ nearMissCheck<Control>({
  kind: true,
  label: true,
  href: true,
  request: checkRequest,
  variant: true,
  icon: true,
  confirm: true,
  pushUrl: true,
  swap: true,
  disabled: true,
  errorTarget: true,
  modalId: true,
})

/** The `hx-*` attributes of a request, with the token if it needs one; none for a URL that is not safe. */
export function requestAttributes(
  method: string,
  url: string | undefined,
  more: HxOptions,
  options: RenderOptions,
): Attributes {
  if (!isRequestUrl(url)) return {}
  const token = csrfRequest(options.csrf, method, url)
  // 2.x does not tell the server that it is about to replace the whole page.
  const wholePage = more.target === 'body' ? { 'HX-Request-Type': 'full' } : undefined
  return hx({
    ...more,
    [method.toLowerCase()]: url,
    pushUrl: typeof more.pushUrl === 'string' && !isRequestUrl(more.pushUrl) ? undefined : more.pushUrl,
    headers: (more.headers || token.headers || wholePage) && {
      ...more.headers,
      ...token.headers,
      ...wholePage,
    },
    vals: (more.vals || token.vals) && { ...more.vals, ...token.vals },
  })
}

function behaviourOf(control: Control, options: RenderOptions): Attributes {
  const {
    kind,
    request: { method = 'get', url, target, include, vals } = {},
    swap,
    confirm,
    pushUrl,
  } = control
  return {
    ...requestAttributes(method, url, { target, include, vals, swap, confirm, pushUrl }, options),
    'data-lw-back': kind === 'back',
    'data-lw-dismiss': kind === 'dismiss',
    'data-lw-retry': kind === 'retry',
    'data-lw-modal': control.modalId ?? kind === 'report',
    'aria-haspopup': (control.modalId || kind === 'report') && 'dialog',
    // The browser opens the dialog where there is no client.
    ...(control.modalId && url === undefined && { command: 'show-modal', commandfor: control.modalId }),
    'data-lw-error-target': control.errorTarget,
    // Where htmx sends no request of the control's own, the client asks.
    'data-lw-confirm': url === undefined && confirm,
  }
}

/** A control as a link or a button, whichever it is, with the given attributes and no class of its own. */
export function controlElement(control: Control, attributes: Attributes, options: RenderOptions): Html {
  const { href, request } = control
  const content = [renderIcon(control.icon, options), control.label]
  const isLink = href !== undefined && (request?.method ?? 'get') === 'get'
  const isBroken =
    (href !== undefined && !isSafeUrl(href)) || (request?.url !== undefined && !isRequestUrl(request.url))
  if (control.disabled || isBroken) {
    return isLink
      ? element('a', { role: 'link', 'aria-disabled': 'true', ...attributes }, content)
      : element('button', { ...attributes, type: 'button', disabled: true }, content)
  }
  const behaviour = behaviourOf(control, options)
  if (isLink) return element('a', { href, ...behaviour, ...attributes }, content)
  const submitsItsForm = request !== undefined && request.url === undefined
  return element(
    'button',
    { type: submitsItsForm ? 'submit' : 'button', ...behaviour, ...attributes },
    content,
  )
}

function inChosenForm(
  control: Control,
  attributes: Attributes,
  options: ControlOptions,
  form?: Attributes,
): Html {
  const render = (shown: Control, more?: Attributes): Html =>
    controlElement(shown, { ...attributes, ...more }, options)
  return options.asForm ? plainControl(control, options.csrf, render, form) : render(control)
}

/** The markup of `renderControl`, for renderers that have checked their options already. */
export function styledControl(control: Control, options: ControlOptions): Html {
  const attributes = {
    class: classOf(options, 'button', control.variant ?? 'secondary'),
    ...options.attributes,
  }
  return inChosenForm(control, attributes, options)
}

/** One control, as a button or a link that looks like one. */
export function renderControl(control: Control, options: ControlOptions = {}): Html {
  checkControls('renderControl', control)
  checkOptions('renderControl', options)
  return styledControl(control, options)
}

/** The markup of `renderControls`, for renderers that have checked their options already. */
export function controlGroup(controls: readonly Control[], options: ControlOptions): Html {
  if (controls.length === 0) return EMPTY
  return element(
    'div',
    { class: classOf(options, 'controls') },
    controls.map((control) => styledControl(control, options)),
  )
}

/** Controls side by side. */
export function renderControls(
  controls: readonly Control[],
  options: Omit<ControlOptions, 'attributes'> = {},
): Html {
  checkControls('renderControls', controls)
  checkOptions('renderControls', options)
  return controlGroup(controls, options)
}

/** Controls behind one button, as a menu that the arrow keys move through. `label` is the button's accessible name. */
export function renderActionMenu(
  controls: readonly Control[],
  options: LabelledOptions & Pick<ControlOptions, 'asForm'> = {},
): Html {
  checkControls('renderActionMenu', controls)
  checkMenuOptions('renderActionMenu', options)
  if (controls.length === 0) return EMPTY
  const text = textOf(options, 'actions')
  const opener = element(
    'button',
    {
      type: 'button',
      class: classOf(options, 'button', 'secondary'),
      'aria-label': options.label,
      'aria-haspopup': 'menu',
      'aria-expanded': 'false',
      'data-lw-menu': true,
    },
    text,
    renderIcon('chevron-down', options),
  )
  const items = controls.map((control) =>
    inChosenForm(
      control,
      {
        role: 'menuitem',
        class: classOf(options, 'dropdownItem'),
        'data-variant': control.variant,
      },
      options,
      { role: 'none' },
    ),
  )
  const menu = element(
    'div',
    {
      role: 'menu',
      'aria-label': options.label ?? text,
      class: classOf(options, 'dropdownList'),
      hidden: true,
    },
    items,
  )
  return element('div', { class: classOf(options, 'dropdown') }, html`${opener}${menu}`)
}
