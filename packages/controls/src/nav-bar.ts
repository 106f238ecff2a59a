import { compact, nearMissCheck } from '@linkweave/common'
import type { NavItem } from '@linkweave/core'
import type { Control } from './control.js'
import { requestAttrs } from './requests.js'

/** An entry of a nav bar: a `NavItem`, of which a hand-written one needs only `label` and `href`. */
export interface NavBarItem extends Partial<Omit<NavItem, 'children'>> {
  readonly label: string
  readonly children?: readonly NavBarItem[]
}

/** A nav bar. */
export interface NavConfig {
  readonly items: readonly NavBarItem[]
  /** An action that stands out, at the end. */
  readonly promoted?: NavBarItem
  /** Items past this many go behind "More". */
  readonly maxVisible?: number
  /** The name at the start, linked to `/`. `brand` takes its place. */
  readonly appName?: string
  readonly brand?: NavBarItem
  /** Keeps the bar at the top while the page scrolls. */
  readonly topbar?: boolean
}

const checkConfig = /* @__PURE__ */ nearMissCheck<NavConfig>({
  items: true,
  promoted: true,
  maxVisible: true,
  appName: true,
  brand: true,
  topbar: true,
})

/** A control as an entry of a nav bar or menu. */
export function navItemFromControl({ label, href, icon, request, confirm, swap, pushUrl }: Control): NavItem {
  const more = compact<Record<string, string | undefined>>({
    'hx-confirm': confirm,
    'hx-swap': swap,
    'hx-push-url': pushUrl,
  })
  const htmxAttrs = request && ({ ...requestAttrs(request), ...more } as Record<string, string>)
  return compact<NavItem>({ label, href: href ?? '', active: false, children: [], icon, htmxAttrs })
}

/** The items that show, and those behind "More". */
export function splitNav(config: NavConfig): {
  visible: NavBarItem[]
  overflow: NavBarItem[]
} {
  checkConfig('splitNav', config)
  const { items, maxVisible = 0 } = config
  const count = maxVisible > 0 ? maxVisible : items.length
  return { visible: items.slice(0, count), overflow: items.slice(count) }
}
