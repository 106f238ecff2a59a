// An element may carry an app's own fields for its own templates, so only near misses are reported.
import { type NameCheck, nearMissCheck } from '@linkweave/common'
import type { FormInit, InputInit, LinkInit, MapInit, Option, SelectInit } from './elements.js'

/** Warns of misspelt names in what `input()` is given. */
export const checkInputInit: NameCheck = /* @__PURE__ */ nearMissCheck<InputInit>({
  label: true,
  name: true,
  hint: true,
  readOnly: true,
  disabled: true,
  error: true,
  type: true,
  value: true,
  checked: true,
  required: true,
  minLength: true,
  maxLength: true,
  min: true,
  max: true,
  step: true,
  pattern: true,
  placeholder: true,
  autocomplete: true,
  inputMode: true,
  rows: true,
  accept: true,
  multiple: true,
  checkUrl: true,
  asText: true,
})

const checkOptions = /* @__PURE__ */ nearMissCheck<Option>({
  value: true,
  label: true,
  selected: true,
  disabled: true,
})

/** Warns of misspelt names in what `select()` is given, and in its options. */
export const checkSelectInit: NameCheck = /* @__PURE__ */ nearMissCheck<SelectInit>({
  label: true,
  name: true,
  hint: true,
  readOnly: true,
  disabled: true,
  error: true,
  options: checkOptions,
  multiple: true,
  required: true,
  open: true,
  expanded: true,
})

/** Warns of misspelt names in what `mapField()` is given. */
export const checkMapInit: NameCheck = /* @__PURE__ */ nearMissCheck<MapInit>({
  label: true,
  name: true,
  hint: true,
  readOnly: true,
  disabled: true,
  error: true,
  entries: true,
  multiple: true,
})

/** Warns of misspelt names in what `link()` is given. */
export const checkLinkInit: NameCheck = /* @__PURE__ */ nearMissCheck<LinkInit>({
  label: true,
  href: true,
  rel: true,
})

/** Warns of misspelt names in what `form()` is given. */
export const checkFormInit: NameCheck = /* @__PURE__ */ nearMissCheck<FormInit>({
  method: true,
  action: true,
  label: true,
  elements: true,
  error: true,
})
