import { compact, nearMissCheck } from '@linkweave/common'
import { setActiveNavItem } from '@linkweave/core'
import { splitUrl } from '@linkweave/url'
import type { Swap } from './control.js'

/** One tab. */
export interface TabItem {
  readonly label: string
  readonly href: string
  readonly target?: string
  readonly icon?: string
  readonly badge?: string
  readonly swap?: Swap
  readonly active?: boolean
  readonly disabled?: boolean
}

/** Tabs that load into `target`. Without a target they are links to whole pages. */
export interface TabConfig {
  readonly id: string
  readonly target?: string
  readonly items: readonly TabItem[]
}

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

/** A set of tabs. */
export function tabConfig(id: string, target: string | undefined, items: readonly TabItem[]): TabConfig {
  checkItems('tabConfig', items)
  return compact<TabConfig>({ id, target: target || undefined, items: [...items] })
}

/** A copy in which the one tab that matches `url` is active. Of several, that with the most query wins. */
export function setActiveTab(items: readonly TabItem[], url: string): TabItem[] {
  const matches = setActiveNavItem(items, url)
  const queryLength = ({ href }: TabItem): number => splitUrl(href)[1].length
  const [best] = matches.filter((item) => item.active).sort((a, b) => queryLength(b) - queryLength(a))
  return matches.map((item) => compact<TabItem>({ ...item, active: item === best || undefined }))
}
