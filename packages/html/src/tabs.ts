import { nearMissCheck } from '@linkweave/common'
import type { TabConfig, TabItem } from '@linkweave/controls'
import { isSafeUrl } from '@linkweave/url'
import { requestAttributes } from './control.js'
import { type Attributes, type Content, element, type Html, html, idIn, idOf } from './html.js'
import { renderIcon } from './icons.js'
import { rendererCheck } from './option-names.js'
import { classOf, type LabelledOptions, textOf } from './options.js'

/** What `renderTabs` takes. */
export interface TabsOptions extends LabelledOptions {
  /** The active tab's content. With it, the panel is rendered too, under the target's id. */
  readonly panel?: Content
  readonly pushUrl?: boolean | undefined
}

const checkOptions = /* @__PURE__ */ rendererCheck<TabsOptions>({ label: true, panel: true, pushUrl: true })

const checkItems = /* @__PURE__ */ nearMissCheck<TabItem>({
  label: true,
  href: true,
  target: true,
  icon: true,
  badge: true,
  swap: true,
  active: true,
  disabled: true,
})

const checkConfig = /* @__PURE__ */ nearMissCheck<TabConfig>({ id: true, target: true, items: checkItems })

const isUsable = (item: TabItem): boolean => !item.disabled && isSafeUrl(item.href)

function tabLink(item: TabItem, attributes: Attributes, options: TabsOptions): Html {
  const state = isUsable(item) ? { href: item.href } : { role: 'link', 'aria-disabled': 'true' }
  const className = classOf(options, 'tab', item.active && 'active', !isUsable(item) && 'disabled')
  const badge = item.badge && html` ${element('span', { class: classOf(options, 'badge') }, item.badge)}`
  return element(
    'a',
    { ...state, class: className, ...attributes },
    renderIcon(item.icon, options),
    item.label,
    badge,
  )
}

/** Tabs that load their panel by htmx or, without a target, plain links to whole pages. */
export function renderTabs(config: TabConfig, options: TabsOptions = {}): Html {
  checkConfig('renderTabs', config)
  checkOptions('renderTabs', options)
  const { id, target, items } = config
  const list = {
    id,
    class: classOf(options, 'tabList'),
    'aria-label': options.label ?? textOf(options, 'tabs'),
  }
  if (!target && !items.some((item) => item.target)) {
    return element(
      'nav',
      list,
      items.map((item) => tabLink(item, { 'aria-current': item.active && 'page' }, options)),
    )
  }
  const active = items.findIndex((item) => item.active)
  const tabStop = active < 0 ? items.findIndex(isUsable) : active
  const tabs = items.map((item, index) => {
    const request = {
      target: item.target ?? target,
      swap: item.swap,
      pushUrl: options.pushUrl,
      sync: 'closest [role=tablist]:replace',
    } as const
    const attributes = {
      id: idOf(id, 'tab', index),
      role: 'tab',
      // The client takes the others out of the Tab order, since it also brings the arrow keys.
      tabindex: index === tabStop ? 0 : !isUsable(item) && -1,
      'aria-selected': String(index === active),
      'aria-controls': idIn(request.target),
      ...(isUsable(item) && requestAttributes('get', item.href, request, options)),
    }
    return tabLink(item, attributes, options)
  })
  const panel = {
    id: idIn(target),
    role: 'tabpanel',
    tabindex: 0,
    class: classOf(options, 'tabPanel'),
    'aria-labelledby': idOf(id, 'tab', tabStop),
  }
  const activeClass = { 'data-lw-tabs': classOf(options, 'active') ?? '' }
  return html`${element('div', { ...list, role: 'tablist', ...activeClass }, tabs)}${options.panel !== undefined && element('div', panel, options.panel)}`
}
