import type { Request } from 'express'
import { setActiveTab, tabConfig } from 'linkweave/controls'
import type { Content } from 'linkweave/html'
import { ui } from '../visitor/themes.js'
import type { Family } from './family.js'

const URL = '/components/tabs'

function panelAt({ query: { tab } }: Request): Content {
  return tab === 'orders'
    ? 'Three orders are open.'
    : tab === 'notes'
      ? 'Ring before delivery.'
      : 'A customer since 2019.'
}

function panels(req: Request): Content {
  const items = setActiveTab(
    [
      { label: 'Overview', href: URL, icon: 'home' },
      { label: 'Orders', href: `${URL}?tab=orders`, badge: '3' },
      { label: 'Billing', href: `${URL}?tab=billing`, disabled: true },
      { label: 'Notes', href: `${URL}?tab=notes` },
    ],
    req.url,
  )
  return ui().renderTabs(tabConfig('customer', '#panel', items), {
    panel: panelAt(req),
  })
}

/** Tabs. */
export const tabs: Family = {
  title: 'Tabs',
  lead: 'Arrow keys move between tabs; Enter or Space loads one.',
  source: import.meta.url,
  examples: { 'Panels from the server': panels },
  fragment: panelAt,
}
