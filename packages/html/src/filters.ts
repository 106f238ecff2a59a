import { type FilterBar, type FilterField, selectFields } from '@linkweave/controls'
import { trigger } from '@linkweave/htmx'
import { splitSuffix } from '@linkweave/url'
import { requestAttributes } from './control.js'
import { queryFields } from './csrf.js'
import { element, type Html, html, idOf, voidElement } from './html.js'
import { checkRenderOptions, rendererCheck } from './option-names.js'
import { classOf, type RenderOptions, textOf } from './options.js'
import { type ListOptions, listMark } from './table.js'

/** What `renderFilterBar` takes. A parameter name given here replaces the bar's own. */
export interface FilterBarOptions
  extends ListOptions,
    Pick<FilterBar, 'pageParam' | 'sortParam' | 'dirParam'> {
  /**
   * The milliseconds that typing must pause before a request is sent.
   * @default 250
   */
  readonly delay?: number | undefined
}

const checkOptions = /* @__PURE__ */ rendererCheck<FilterBarOptions>({
  label: true,
  swap: true,
  pushUrl: true,
  delay: true,
  pageParam: true,
  sortParam: true,
  dirParam: true,
})

function optionsOf({ options = [], value }: FilterField): Html[] {
  const hasChoice = options.some((option) => option.selected)
  return options.map((option) =>
    element(
      'option',
      { value: option.value ?? '', selected: hasChoice ? option.selected : option.value === value },
      option.label,
    ),
  )
}

function dropdown(barId: string, field: FilterField, options: RenderOptions, isOutOfBand = false): Html {
  const { name, disabled, htmxAttrs } = field
  const attributes = {
    class: classOf(options, 'select'),
    id: idOf(barId, name),
    name,
    disabled,
    ...htmxAttrs,
  }
  return element('select', { ...attributes, 'hx-swap-oob': isOutOfBand && 'true' }, optionsOf(field))
}

function renderField(barId: string, field: FilterField, options: RenderOptions): Html {
  const { kind, name, value, placeholder, min, max, step, disabled } = field
  const common = { id: idOf(barId, name), name, disabled, ...field.htmxAttrs }
  const text = field.label ?? (placeholder || textOf(options, 'search'))
  if (kind === 'checkbox') {
    const checked = !['', 'false', '0'].includes(value ?? '')
    const box = voidElement('input', {
      type: kind,
      class: classOf(options, 'checkbox'),
      value: 'true',
      checked,
      ...common,
    })
    return element('label', { class: classOf(options, 'choice') }, box, text)
  }
  const input =
    kind === 'select'
      ? dropdown(barId, field, options)
      : voidElement('input', {
          type: kind,
          class: classOf(options, 'input'),
          value,
          placeholder,
          min,
          max,
          step,
          ...common,
        })
  const label = element(
    'label',
    { for: common.id, class: classOf(options, field.label === undefined ? 'hidden' : 'label') },
    text,
  )
  return element('div', { class: classOf(options, 'field') }, label, input)
}

/** A search form that reloads its target as its fields change, and is an ordinary GET form without JavaScript. */
export function renderFilterBar(bar: FilterBar, options: FilterBarOptions = {}): Html {
  checkOptions('renderFilterBar', options)
  const { id, action, target, fields } = bar
  const { swap, pushUrl, delay = 250 } = options
  const names = fields.map((field) => field.name)
  const page = options.pageParam || bar.pageParam || 'page'
  const order = [options.sortParam || bar.sortParam || 'sort', options.dirParam || bar.dirParam || 'dir']
  const triggers = [trigger('input', { delay }), trigger('submit')]
  const [path] = splitSuffix(action)
  return element(
    'form',
    {
      id,
      role: 'search',
      'aria-label': options.label ?? textOf(options, 'filters'),
      class: classOf(options, 'filters'),
      method: 'get',
      action: path,
      // The client keeps these in step with the list, unless a field of the bar chooses them.
      'data-lw-sort': JSON.stringify(order.filter((name) => !names.includes(name))),
      ...listMark([page, ...order, ...names], options),
      ...requestAttributes(
        'get',
        path,
        { target, swap, pushUrl, trigger: triggers, sync: 'this:replace', inherit: false },
        options,
      ),
    },
    // Another filter makes another list, so its page number goes.
    queryFields(action, [page, ...names]),
    fields.map((field) => renderField(id, field, options)),
    element(
      'button',
      { type: 'submit', class: classOf(options, 'button', 'secondary') },
      textOf(options, 'search'),
    ),
    element('span', { class: 'htmx-indicator', role: 'status' }, textOf(options, 'loading')),
  )
}

/** A bar's dropdowns, to add to an htmx answer when the options of one depend on another. */
export function renderFilterOptions(bar: FilterBar, options: RenderOptions = {}): Html {
  checkRenderOptions('renderFilterOptions', options)
  // Each dropdown is replaced whole, since options that are moved in one by one lose which of them was selected.
  return html`${selectFields(bar).map((field) => dropdown(bar.id, field, options, true))}`
}
