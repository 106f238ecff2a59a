// What of a menu is one request's own: the pages along its trail, and the entries that its URL matches.

import { foldCase, keyOf, partsOf, queryFit } from '@linkweave/url'
import type { Node } from '../graph/graph.js'
import { get, valuesOf } from '../graph/table.js'
import { lineage, parentOf } from '../pages/ancestry.js'
import { childListOf } from '../pages/children.js'
import { followInTree, ownPathOf } from '../pages/follow.js'
import { pageOfNode } from '../pages/pages.js'
import type { MenuEntry, Page, Pages } from '../pages/types.js'
import type { Visitor } from '../visitor/visitor.js'
import type { Trail } from './climb.js'
import { shownEntry } from './entries.js'

/** For a page that is not active, but has an active one below it in the menu. */
export const OPEN = -1
/** For a page that is off the trail, and active through an entry below it. */
export const ACTIVE_BY_ENTRY = -2

/** The rows of a menu that are built for each request. */
export interface ActiveLine {
  /** By path: a page's distance from the end of the trail, `OPEN` or `ACTIVE_BY_ENTRY`. */
  readonly marks: ReadonlyMap<string, number>
  /** By `path`, the entries that match the URL best among their siblings. */
  readonly entries: ReadonlySet<string> | undefined
}

// The key of the menu links that may lead anywhere, since a function gives their href.
const ANYWHERE = ''

// A menu link may spell its page in any way, so each is read as a link is. Its letter case is left aside.
function menuLinksTo(pages: Pages): Map<string, Set<Node>> {
  if (pages.menuLinksTo) return pages.menuLinksTo
  const index = new Map<string, Set<Node>>()
  for (const { key } of valuesOf(pages.graph.menuParents)) {
    const node = get(pages.graph.nodes, key) as Node
    for (const { address, suffix, hrefOf } of valuesOf(node.menuLinks)) {
      if (!(address || hrefOf) || suffix.includes('#')) continue
      const path = address ? ownPathOf(pages, address, address.path) : ANYWHERE
      const target = foldCase(address?.parts ? keyOf(partsOf(path)) : path)
      index.set(target, (index.get(target) ?? new Set<Node>()).add(node))
    }
  }
  pages.menuLinksTo = index
  return index
}

/** The pages under which an entry may lead to the visitor's path. */
export function menuParentsFor({ pages, path }: Visitor, { page }: Trail): Page[] {
  if (!pages.graph.hasMenuLinks || path === undefined) return []
  const keys = [page?.path ?? path, page?.pattern?.address.key, ANYWHERE]
  const menuParents = keys.flatMap((key) => [
    ...((key !== undefined && menuLinksTo(pages).get(foldCase(key))) || []),
  ])
  return menuParents.flatMap((node) => {
    const { address } = node
    const menuParent = page
      ? followInTree(pages, page, address)
      : address.parts
        ? undefined
        : pageOfNode(pages, node)
    // An entry may stand beside its page.
    return [menuParent, menuParent?.path === page?.path ? page && parentOf(pages, page) : undefined].filter(
      (one) => one !== undefined,
    )
  })
}

function bestEntry(visitor: Visitor, menuParent: Page, path: string | undefined): MenuEntry | undefined {
  const fitOf = queryFit(visitor.url)
  const { rows } = childListOf(visitor.pages, menuParent)
  // The page itself, as a sibling, is as good as an entry without a query.
  let bestFit = rows.some((row) => !('target' in row) && row.path === path) ? 1 : 0
  let best: MenuEntry | undefined
  for (const row of rows) {
    if (!('target' in row)) continue
    const entry = row.hrefOf ? shownEntry(visitor, row) : row
    const fit = entry && entry.target === path ? fitOf(entry.suffix) : 0
    if (fit <= bestFit || !shownEntry(visitor, row)) continue
    best = row
    bestFit = fit
  }
  return best
}

/** Works out what is active. */
export function activeLine(visitor: Visitor, trail: Trail): ActiveLine {
  const { pages } = visitor
  const { line } = trail
  const marks = new Map<string, number>()
  for (let index = 0; index < line.length; index++) marks.set((line[index] as Page).path, index)
  let entries: Set<string> | undefined
  for (const menuParent of menuParentsFor(visitor, trail)) {
    const entry = visitor.canSee(menuParent)
      ? bestEntry(visitor, menuParent, trail.page?.path ?? visitor.path)
      : undefined
    if (!entry) continue
    entries = (entries ?? new Set()).add(entry.path)
    for (const { path } of lineage(menuParent, (page) => parentOf(pages, page)))
      if (!marks.has(path)) marks.set(path, ACTIVE_BY_ENTRY)
  }
  for (let index = 0; index < line.length; index++) {
    let above = parentOf(pages, line[index] as Page)
    for (; above && !above.isHome && !marks.has(above.path); above = parentOf(pages, above))
      marks.set(above.path, OPEN)
  }
  return { marks, entries }
}
