import type { MenuLink } from '../graph/graph.js'
import { ownPathOf, pathByName, pathByPosition } from './follow.js'
import { pageAt } from './pages.js'
import type { MenuEntry, Page, Pages } from './types.js'

/** A menu link as it stands under one page; undefined where that page cannot fill its params. */
export function entryOf(
  pages: Pages,
  menuParent: Page,
  { address, suffix, source, options, hrefOf, seq }: MenuLink,
): MenuEntry | undefined {
  const spelled =
    address && (pathByName(pages, menuParent, address, source) ?? pathByPosition(menuParent, address))
  if (address && spelled === undefined) return undefined
  const path = address && spelled && ownPathOf(pages, address, spelled)
  const page = path === undefined ? undefined : pageAt(pages, path)
  const target = page?.path ?? path
  // No page has such a path.
  const id = `${menuParent.path} → ${hrefOf ? `menu link ${seq}` : (spelled ?? '')}${suffix}`
  // The page's own guards are asked anyway.
  const guards = options.visible && !page?.guards.includes(options.visible) ? [options.visible] : []
  const { params } = menuParent
  const entry: MenuEntry = {
    id,
    path: id,
    params,
    options,
    guards,
    target,
    suffix,
    page,
    hrefOf,
    guardCheck: undefined,
    standsFor: undefined,
  }
  if (guards.length > 0) entry.guardCheck = { subject: entry, above: [] }
  return entry
}
