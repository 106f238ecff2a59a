import type { Request } from 'express'
import { htmxAction, hxPost, navItemFromControl } from 'linkweave/controls'
import type { Content } from 'linkweave/html'
import { ui } from '../visitor/themes.js'
import { type Family, result, TRY } from './family.js'

function bar({ res }: Request): Content {
  const create = htmxAction('New', hxPost(`${TRY}/echo`, '#created'))
  const config = {
    appName: 'Depot',
    items: res?.locals.nav.menu ?? [],
    maxVisible: 2,
    promoted: navItemFromControl(create),
  }
  return [ui().renderNavBar(config), result('created')]
}

/** A nav bar. */
export const navBar: Family = {
  title: 'Nav bar',
  lead: 'This site’s menu as a bar, with the rest behind More.',
  source: import.meta.url,
  examples: { 'From the registry': bar },
}
