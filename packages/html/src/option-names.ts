// Apps pass one object to several renderers, and template engines add fields to it, so only near misses are reported.
import { isTextLabel, type NameCheck, nearMissCheck, type OptionNames, tableCheck } from '@linkweave/common'
import { labels } from '@linkweave/controls'
import type { Csrf } from './csrf.js'
import type { LabelledOptions, PartName, RenderOptions } from './options.js'

const PARTS: Record<PartName, true> = {
  primary: true,
  secondary: true,
  danger: true,
  ghost: true,
  link: true,
  button: true,
  controls: true,
  icon: true,
  badge: true,
  hidden: true,
  active: true,
  disabled: true,
  breadcrumbs: true,
  breadcrumbList: true,
  breadcrumb: true,
  related: true,
  relatedName: true,
  menu: true,
  menuList: true,
  menuLink: true,
  sitemap: true,
  navBar: true,
  topbar: true,
  brand: true,
  navList: true,
  navLink: true,
  dropdown: true,
  dropdownList: true,
  dropdownItem: true,
  pagination: true,
  pageList: true,
  pageItem: true,
  pageLink: true,
  sortLink: true,
  filters: true,
  form: true,
  field: true,
  fieldError: true,
  label: true,
  input: true,
  select: true,
  choice: true,
  checkbox: true,
  tabList: true,
  tab: true,
  tabPanel: true,
  stepper: true,
  stepList: true,
  step: true,
  modal: true,
  modalBox: true,
  modalTitle: true,
  toasts: true,
  toast: true,
  errors: true,
  alert: true,
  message: true,
  success: true,
  info: true,
  warning: true,
  error: true,
  hint: true,
  navContent: true,
}

const SHARED: OptionNames<RenderOptions> = {
  labels: /* @__PURE__ */ tableCheck(labels),
  classes: /* @__PURE__ */ tableCheck(PARTS),
  icons: true,
  csrf: /* @__PURE__ */ nearMissCheck<Csrf>({ token: true, field: true, header: true }),
}

let alreadyChecked: RenderOptions | undefined

/** Returns `options`, and lets the next renderer skip its check of them. Bound options are checked when bound. */
export function asChecked(options: RenderOptions): RenderOptions {
  alreadyChecked = options
  return options
}

/** Makes the check for a renderer's options from the names that they have besides those of `RenderOptions`. */
export function rendererCheck<Options extends RenderOptions>(
  names: OptionNames<Omit<Options, keyof RenderOptions>>,
): NameCheck {
  const check = nearMissCheck<RenderOptions>({ ...names, ...SHARED }, isTextLabel)
  return (call, given) => given === alreadyChecked || check(call, given)
}

/** Warns of misspelt `RenderOptions`. */
export const checkRenderOptions: NameCheck = /* @__PURE__ */ rendererCheck<RenderOptions>({})

/** Warns of misspelt `LabelledOptions`. */
export const checkLabelledOptions: NameCheck = /* @__PURE__ */ rendererCheck<LabelledOptions>({ label: true })
