import { keyOf, partsOf } from '@linkweave/url'
import { shown } from '../errors.js'
import type { Declaration } from '../graph/graph.js'
import { get } from '../graph/table.js'
import { lineage, parentOf } from '../pages/ancestry.js'
import { childListOf } from '../pages/children.js'
import { followInTree } from '../pages/follow.js'
import { homeOf, isHeading, pageAt } from '../pages/pages.js'
import type { MenuEntry, Page } from '../pages/types.js'
import { deriveTitle } from '../paths/titles.js'
import { NOTHING } from '../query/links.js'
import type { MenuOptions, NavItem } from '../types.js'
import { readPattern } from '../urls/read.js'
import { loadedTitle, titleOf } from '../visitor/titles.js'
import type { Visitor } from '../visitor/visitor.js'
import { ACTIVE_BY_ENTRY, type ActiveLine, activeLine, menuParentsFor, OPEN } from './active-line.js'
import { cachedBranch, cachedMenu } from './caching.js'
import type { Trail } from './climb.js'
import { shownEntry } from './entries.js'

/** How deep `nav.menu` is, unless the view's options say otherwise. */
export const DEFAULT_MENU_DEPTH = 2

type Row = Page | MenuEntry
type State = 'inactive' | 'active' | 'active below'

const isEntry = (row: Row): row is MenuEntry => 'target' in row
const pageOf = (row: Row): Page | undefined => (isEntry(row) ? row.standsFor : row)

/** The page that a menu starts at. A pattern is filled from the URL's usual trail, never from the way that the visitor came. */
export function rootOf(visitor: Visitor, root: string | undefined, trail: Trail): Page | undefined {
  const { pages } = visitor
  if (root === undefined) return homeOf(pages)
  const spelled = readPattern(pages, root, visitor)
  const pattern = spelled === undefined ? undefined : get(pages.graph.nodes, keyOf(partsOf(spelled)))?.address
  if (pattern) {
    const { line } = trail.usual ?? trail
    const start = line.find((page) => page.pattern?.address.key === pattern.key) ?? line[0]
    return start && followInTree(pages, start, pattern)
  }
  const path = visitor.pathOf(root)
  const page =
    path === undefined ? undefined : (pageAt(pages, path) ?? (path === '/' ? homeOf(pages) : undefined))
  if (!page)
    pages.settings.reportOnce(
      'invalid_option',
      `The menu is empty, since its "root", ${shown(root)}, is no page.`,
    )
  return page
}

function menuTitle(visitor: Visitor, page: Page): string {
  const short = page.options?.menuTitle
  return short ? (visitor.label(page.path, page) ?? visitor.text(short)) : titleOf(visitor, page)
}

// Whether anything that is linked shows below a heading, through any further headings.
function leadsAnywhere(visitor: Visitor, heading: Page): boolean {
  const headings = new Map([[heading.path, heading]])
  for (const page of headings.values()) {
    for (const row of childListOf(visitor.pages, page).rows) {
      if (!(isEntry(row) ? shownEntry(visitor, row) : visitor.shows(row))) continue
      if (isEntry(row) || !isHeading(row)) return true
      headings.set(row.path, row)
    }
  }
  return false
}

// The row as this visitor sees it, if at all.
function shownRow(visitor: Visitor, row: Row): Row | undefined {
  if (isEntry(row)) return shownEntry(visitor, row)
  return visitor.shows(row) && (!isHeading(row) || leadsAnywhere(visitor, row)) ? row : undefined
}

// A collapsed page shows its children only in a menu of its own.
const levelsBelow = (row: Row, levels: number): number => (pageOf(row)?.options?.collapsed ? 0 : levels)

function entryTitle(visitor: Visitor, entry: MenuEntry): string {
  const { options, page, target, suffix } = entry
  const own =
    typeof options.title === 'string' && options.title
      ? visitor.text(options.title)
      : loadedTitle(visitor, entry)
  return own ?? (page ? menuTitle(visitor, page) : target === undefined ? suffix : deriveTitle(target))
}

// An entry that leads to a heading is shown as the heading is, without a link.
function hrefOf(visitor: Visitor, row: Row): string {
  const page = isEntry(row) ? row.page : row
  if (page && isHeading(page)) return ''
  if (!isEntry(row)) return visitor.href(row.path)
  return row.target === undefined ? row.suffix : visitor.href(row.target) + row.suffix
}

function itemOf(
  visitor: Visitor,
  row: Row,
  children: readonly NavItem[],
  state: State = 'inactive',
): NavItem {
  const item: { -readonly [Field in keyof NavItem]: NavItem[Field] } = {
    label: isEntry(row) ? entryTitle(visitor, row) : menuTitle(visitor, row),
    href: hrefOf(visitor, row),
    active: state !== 'inactive',
    children,
  }
  const options: Declaration | undefined = row.options
  if (state === 'active below') item.activeBelow = true
  if (options?.icon) item.icon = options.icon
  if (options?.meta !== undefined) item.meta = options.meta
  return Object.freeze(item)
}

// Fills lists from the top down, without recursion. `itemFor` gives each row's item, and `open` the list below it.
function grow(
  visitor: Visitor,
  start: Page | undefined,
  top: Page,
  levels: number,
  itemFor: (row: Row, levelsBelow: number, open: () => readonly NavItem[]) => NavItem,
): readonly NavItem[] {
  const queue: { page: Page; items: NavItem[]; left: number }[] = []
  const open = (page: Page | undefined, left: number): readonly NavItem[] => {
    if (!page || left < 1) return NOTHING
    const items: NavItem[] = []
    queue.push({ page, items, left })
    return items
  }
  const list = open(start, levels)
  for (const { page, items, left } of queue) {
    for (const given of childListOf(visitor.pages, page).rows) {
      // Every page has one parent, so only the root can come round again.
      const row = pageOf(given)?.path === top.path ? undefined : shownRow(visitor, given)
      if (!row) continue
      const below = levelsBelow(row, left - 1)
      items.push(itemFor(row, below, () => open(pageOf(row), below)))
    }
    Object.freeze(items)
  }
  return list
}

function inactiveBranch(visitor: Visitor, row: Row, top: Page, levels: number): NavItem {
  return itemOf(
    visitor,
    row,
    grow(visitor, pageOf(row), top, levels, (child, _levels, open) => itemOf(visitor, child, open())),
  )
}

function isInCycle({ pages }: Visitor, top: Page): boolean {
  const last = top.isHome ? undefined : lineage(top, (page) => parentOf(pages, page)).at(-1)
  return last !== undefined && parentOf(pages, last)?.path === top.path
}

function stateOf(
  { pages }: Visitor,
  trail: Trail,
  { entries }: ActiveLine,
  row: Row,
  mark: number,
  levels: number,
): State {
  const page = pageOf(row) as Page
  if (mark === OPEN) return 'inactive'
  if (mark === ACTIVE_BY_ENTRY) return levels < 1 ? 'active below' : 'active'
  const below = trail.line[mark - 1]
  if (below)
    return levels < 1 || childListOf(pages, page).positionOf(below.path) === undefined
      ? 'active below'
      : 'active'
  if (!trail.page) return 'active below'
  // The current page gives way to a sibling that matches its query too, and an entry is current only by its query.
  const parent = entries && parentOf(pages, page)
  const isOutdone = parent && childListOf(pages, parent).rows.some((sibling) => entries.has(sibling.path))
  return isOutdone || isEntry(row) ? 'inactive' : 'active'
}

function menuUnder(visitor: Visitor, top: Page, trail: Trail, depth: number): readonly NavItem[] {
  const active = activeLine(visitor, trail)
  // In a cycle, where a branch ends depends on the root.
  const endsAtRoot = isInCycle(visitor, top)
  return grow(visitor, top, top, depth, (row, levels, open) => {
    if (active.entries?.has(row.path)) return itemOf(visitor, row, open(), 'active')
    const page = pageOf(row)
    const mark = page && active.marks.get(page.path)
    if (mark !== undefined)
      return itemOf(visitor, row, open(), stateOf(visitor, trail, active, row, mark, levels))
    const build = (): NavItem => inactiveBranch(visitor, row, top, levels)
    return endsAtRoot ? build() : cachedBranch(visitor, row, levels, build)
  })
}

/** The tree of visible pages under `root`. At most the line along the trail is built; all other branches are shared. */
export function buildMenu(
  visitor: Visitor,
  trail: Trail,
  { root, home }: MenuOptions,
  depth: number,
): readonly NavItem[] {
  const top = rootOf(visitor, root, trail)
  if (!top || !visitor.canSee(top)) return NOTHING
  const isUsual =
    root === undefined && depth === DEFAULT_MENU_DEPTH && menuParentsFor(visitor, trail).length === 0
  const build = (): readonly NavItem[] => menuUnder(visitor, top, trail, Math.floor(depth))
  const items = isUsual ? cachedMenu(visitor, trail, build) : build()
  const first = home ? homeOf(visitor.pages) : undefined
  if (!first || !visitor.canSee(first)) return items
  return Object.freeze([
    itemOf(visitor, first, NOTHING, trail.page?.isHome ? 'active' : 'inactive'),
    ...items,
  ])
}
