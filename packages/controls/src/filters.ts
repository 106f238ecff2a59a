import { compact, nearMissCheck } from '@linkweave/common'

/** One choice of a select field. */
export interface FilterOption {
  readonly value: string
  readonly label: string
  readonly selected?: boolean
}

/** One field of a filter bar. */
export interface FilterField {
  readonly kind: 'search' | 'select' | 'range' | 'checkbox' | 'date'
  readonly name: string
  readonly label?: string
  readonly placeholder?: string
  readonly value?: string
  readonly options?: readonly FilterOption[]
  readonly min?: string | number
  readonly max?: string | number
  readonly step?: string | number
  readonly htmxAttrs?: Readonly<Record<string, string>>
  readonly disabled?: boolean
}

/** A form that reloads `target` from `action` as its fields change. */
export interface FilterBar {
  readonly id: string
  readonly action: string
  readonly target: string
  readonly fields: readonly FilterField[]
  /**
   * The parameter that holds the list's page number. A search drops it.
   * @default 'page'
   */
  readonly pageParam?: string | undefined
  /**
   * The parameter that holds the list's sort key. A search keeps it.
   * @default 'sort'
   */
  readonly sortParam?: string | undefined
  /**
   * The parameter that holds the list's sort direction. A search keeps it.
   * @default 'dir'
   */
  readonly dirParam?: string | undefined
}

const checkChoices = /* @__PURE__ */ nearMissCheck<FilterOption>({ value: true, label: true, selected: true })

const checkFields = /* @__PURE__ */ nearMissCheck<FilterField>({
  kind: true,
  name: true,
  label: true,
  placeholder: true,
  value: true,
  options: true,
  min: true,
  max: true,
  step: true,
  htmxAttrs: true,
  disabled: true,
})

const checkBarOptions = /* @__PURE__ */ nearMissCheck<NonNullable<Parameters<typeof filterBar>[3]>>({
  id: true,
  pageParam: true,
  sortParam: true,
  dirParam: true,
})

const checkRange = /* @__PURE__ */ nearMissCheck<NonNullable<Parameters<typeof rangeField>[3]>>({
  min: true,
  max: true,
  step: true,
})

// A value comes straight from a parsed query, where a repeated key makes an array and brackets an object.
function field(base: FilterField, value: unknown): FilterField {
  const text = typeof value === 'object' || value === undefined || value === false ? '' : String(value)
  return compact<FilterField>({ ...base, value: text || undefined })
}

/** A filter bar with the id `filter-form`. A second list on the page needs an id and parameter names of its own. */
export function filterBar(
  action: string,
  target: string,
  fields: readonly FilterField[],
  options: Partial<Pick<FilterBar, 'id' | 'pageParam' | 'sortParam' | 'dirParam'>> = {},
): FilterBar {
  checkBarOptions('filterBar', options)
  checkFields('filterBar', fields)
  const { id = 'filter-form', pageParam, sortParam, dirParam } = options
  return compact<FilterBar>({ id, action, target, fields: [...fields], pageParam, sortParam, dirParam })
}

/** A search box. */
export function searchField(name: string, placeholder: string, value?: unknown): FilterField {
  return field({ kind: 'search', name, placeholder }, value)
}

/** A dropdown. */
export function selectField(
  name: string,
  label: string,
  value: unknown,
  options: readonly FilterOption[],
): FilterField {
  checkChoices('selectField', options)
  return field({ kind: 'select', name, label, options: [...options] }, value)
}

/** A slider. */
export function rangeField(
  name: string,
  label: string,
  value: unknown,
  range: Pick<FilterField, 'min' | 'max' | 'step'> = {},
): FilterField {
  checkRange('rangeField', range)
  return field({ ...range, kind: 'range', name, label }, value)
}

/** A checkbox that sends `true`. It is checked for any value but `''`, `false` and `0`. */
export function checkboxField(name: string, label: string, value?: unknown): FilterField {
  return field({ kind: 'checkbox', name, label }, value)
}

/** A date picker. */
export function dateField(name: string, label: string, value?: unknown): FilterField {
  return field({ kind: 'date', name, label }, value)
}

/** Options from `[value, label]` pairs, with `current` selected. */
export function selectOptions(
  current: unknown,
  pairs: readonly (readonly [value: string, label: string])[],
): FilterOption[] {
  return pairs.map(([value, label]) =>
    value === current ? { value, label, selected: true } : { value, label },
  )
}

/** A copy of a bar in which the dropdown `name` has other options. */
export function updateOptions(bar: FilterBar, name: string, options: readonly FilterOption[]): FilterBar {
  checkChoices('updateOptions', options)
  const fields = bar.fields.map((one) =>
    one.kind === 'select' && one.name === name ? { ...one, options: [...options] } : one,
  )
  return { ...bar, fields }
}

/** A bar's dropdowns, to swap out of band. */
export function selectFields(bar: FilterBar): FilterField[] {
  return bar.fields.filter((one) => one.kind === 'select')
}
