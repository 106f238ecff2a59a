import {
  backButton,
  catalogRowAction,
  confirmAction,
  emptyStateAction,
  goHomeButton,
  htmxAction,
  hxDelete,
  hxGet,
  hxPatch,
  hxPost,
  hxPut,
  redirectLink,
  retryButton,
  withDisabled,
  withIcon,
  withVariant,
} from 'linkweave/controls'
import type { Content } from 'linkweave/html'
import { sendFragment } from '../templates.js'
import { ui } from '../visitor/themes.js'
import { type Family, result, TRY } from './family.js'

const ECHO = `${TRY}/echo`

function requests(): Content {
  const controls = [
    htmxAction('Load', hxGet(ECHO, '#sent')),
    withIcon(htmxAction('Add', hxPost(ECHO, '#sent')), 'plus'),
    retryButton('Retry', hxPut(ECHO, '#sent')),
    withVariant(htmxAction('Patch', hxPatch(ECHO, '#sent')), 'link'),
    confirmAction('Delete', hxDelete(ECHO, '#sent'), 'Really?'),
    withDisabled(htmxAction('Not now', hxPost(ECHO)), true),
  ]
  return [ui().renderControls(controls), result('sent')]
}

function ways(): Content {
  return ui().renderControls([
    backButton('Go back'),
    goHomeButton('Go home', '/', 'body'),
    redirectLink('Open the sitemap', '/sitemap'),
  ])
}

function lists(): Content {
  const controls = [
    emptyStateAction('Add the first item', `${ECHO}?new`, '#item'),
    catalogRowAction(`${ECHO}?id=7`, '#item'),
  ]
  return [ui().renderControls(controls), result('item')]
}

function menu(): Content {
  const controls = [
    htmxAction('Copy', hxPost(ECHO, '#chosen')),
    withDisabled(htmxAction('Move', hxPut(ECHO)), true),
    redirectLink('Sitemap', '/sitemap'),
    confirmAction('Remove', hxDelete(ECHO, '#chosen'), 'Remove it?'),
  ]
  return [ui().renderActionMenu(controls), result('chosen')]
}

/** Single controls. */
export const buttons: Family = {
  title: 'Buttons',
  lead: 'Requests by every method, links, and a menu.',
  source: import.meta.url,
  examples: {
    Requests: requests,
    'Ways to other pages': ways,
    'For lists': lists,
    'Behind one button': menu,
  },
  routes: (router) =>
    router.all('/echo', (req, res) =>
      sendFragment(res, `The server got ${req.method} ${req.url}`),
    ),
}
